package cases

import byteback.annotations.Contract.*

object Strings {
    @Predicate fun present(s: String?) = s != null
    @Predicate fun filled(s: String?) = s != null && s.isNotBlank()

    @Require("filled") @Return
    fun okInitial(s: String) = s.trim().first().uppercaseChar()

    @Require("present") @Return
    fun badInitial(s: String) = if (s.isEmpty()) ' ' else s.trim().first() // finding: return

    @Return
    fun okPort(s: String?) = if (s.isNullOrBlank()) 80 else s.toIntOrNull() ?: 80

    @Require("present") @Return
    fun badPort(s: String) = s.toIntOrNull()!! // finding: return

    @Require("present") @Return
    fun okChecked(s: String) = if (s.toIntOrNull() != null) s.toInt() else 0

    @Require("present") @Return
    fun okValue(s: String) = if ('=' in s) s.substring(s.indexOf('=')).drop(1) else s.substringBefore("#")

    @Require("present") @Return
    fun badValue(s: String) = s.substring(s.indexOf('=')) // finding: return

    @Require("present") @Return
    fun okOption(s: String) = if (s.startsWith("--")) s.substring(2).replace("-", "_").uppercase() else "$s!"

    @Require("present") @Return
    fun okPadded(s: String) = s.take(3).padStart(3, '0')[2] + "%02d".format(s.length).length

    @Require("present") @Return
    fun badPadded(s: String) = s.take(3)[2] // finding: return

    @Require("present") @Return
    fun okDigits(s: String) = if (Regex("\\d{1,4}").matches(s)) s.toInt() else s.toByteArray().size

    @Require("present") @Return
    fun badFormat(s: String) = "%d".format(s) // finding: return

    @Require("present") @Return
    fun okPair(s: String) {
        val pair = s to 1
        assertion(pair.first === s)
    }

    @Require("present")
    fun badPair(s: String) {
        val pair = "" to s
        assertion(pair.first === s) // finding: assertion
    }
}
