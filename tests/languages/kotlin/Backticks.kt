package cases

import byteback.annotations.Contract.*
import byteback.annotations.Special.old

class `Odd name #1`(var `the count`: Int) {
    @Predicate fun `is one more, été`() = `the count` == old(`the count`) + 1

    @Return @Ensure("is one more, été")
    fun `ok with spaces, (brackets) and 'quotes'`() {
        `the count`++
    }

    @Return @Ensure("is one more, été")
    fun `bad with spaces, (brackets) and 'quotes'`() {
        `the count`--
    } // finding: postcondition

    @Return
    fun `ok call`(`assert`: Int, `a b`: Int) {
        `the count` = `assert` + `a b`
        `ok with spaces, (brackets) and 'quotes'`()
        assertion(`the count` == `assert` + `a b` + 1)
    }

    fun `bad call`(`assert`: Int, `a b`: Int) {
        assertion(`assert` == `a b`) // finding: assertion
    }
}
