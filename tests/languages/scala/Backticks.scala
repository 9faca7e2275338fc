package cases

import byteback.annotations.Contract._
import byteback.annotations.Special.old

final class `Odd name`(var `the count`: Int) {
  @Predicate def `is one more, été`: Boolean = `the count` == old(`the count`) + 1

  @Return @Ensure("is one more, été")
  def `ok with spaces`(): Unit = `the count` += 1

  @Return @Ensure("is one more, été")
  def `bad with spaces`(): Unit = `the count` -= 1 // finding: postcondition

  @Predicate def >=?(amount: Int): Boolean = `the count` >= amount

  @Require(">=?") @Return
  def -=(amount: Int): Unit = `the count` -= amount

  def okOperator(): Unit = this -= `the count`

  def badOperator(): Unit = this -= 1 // finding: precondition
}
