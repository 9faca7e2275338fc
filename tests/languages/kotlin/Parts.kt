@file:JvmMultifileClass
@file:JvmName("Whole")

package cases

// The compiler marks the class of this file as synthetic, although its initialiser is the user's code.

// verdict: Whole__PartsKt.<clinit> failed
private val filled = fillLarder(0)

fun enterPart() {}
