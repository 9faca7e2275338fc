package cases

import byteback.annotations.Contract._
import byteback.annotations.Special.old

object Tickets {
  val capacity: Int = 10
  var issued: Int = 0

  @Predicate def hasRoom: Boolean = issued < capacity
  @Predicate def oneMore(result: Int): Boolean = issued == old(issued) + 1 && result == issued

  @Require("hasRoom") @Return @Ensure("oneMore")
  def okIssue(): Int = {
    issued += 1
    issued
  }

  @Require("hasRoom") @Return @Ensure("oneMore")
  def badIssue(): Int = issued + 1 // finding: postcondition
}

final class Percent private (val value: Int) {
  @Require("inRange") @Return @Ensure("holds")
  def okWith(value: Int): Percent = Percent.okOf(value)
}

object Percent {
  @Predicate def inRange(value: Int): Boolean = 0 <= value && value <= 100
  @Predicate def holds(value: Int, result: Percent): Boolean = result != null && result.value == value

  @Require("inRange") @Return @Ensure("holds")
  def okOf(value: Int): Percent = new Percent(value)

  @Require("inRange") @Return @Ensure("holds")
  def badOf(value: Int): Percent = new Percent(100 - value) // finding: postcondition
}

object Objects {
  @Return
  def okUsesObject(): Unit = {
    Tickets.issued = 8
    val first = Tickets.okIssue()
    val second = Tickets.okIssue()
    assertion(first == 9 && second == Tickets.capacity)
  }

  def badUsesObject(): Int = {
    Tickets.issued = 9
    Tickets.okIssue()
    Tickets.okIssue() // finding: precondition
  }

  @Return
  def okUsesCompanion(): Unit = {
    val half = Percent.okOf(50)
    assertion(half.value == 50)
  }

  def badUsesCompanion(): Percent = Percent.okOf(101) // finding: precondition
}
