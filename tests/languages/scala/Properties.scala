package cases

import byteback.annotations.Contract._
import byteback.annotations.Special.old

final class Thermostat(val id: Int, var target: Int) {
  private var level = 0

  def clamped: Int = level
  def clamped_=(value: Int): Unit = level = if (value < 0) 0 else value

  @Predicate def keepsId: Boolean = id == old(id) && target == 7

  @Return @Ensure("keepsId")
  def okReset(): Unit = target = 7

  @Return @Ensure("keepsId")
  def badReset(): Unit = target = 8 // finding: postcondition
}

/** Subclasses could override the accessors, but the class path has none. */
class Tally {
  var count: Int = 0

  @Predicate def oneMore: Boolean = count == old(count) + 1

  @Return @Ensure("oneMore")
  def okOpenClass(): Unit = count += 1

  @Return @Ensure("oneMore")
  def badOpenClass(): Unit = count += 2 // finding: postcondition
}

final case class Point(x: Int, y: Int)

object Properties {
  @Return
  def okAccessors(x: Int): Unit = {
    val thermostat = new Thermostat(1, 20)
    thermostat.clamped = x
    thermostat.target += 1
    val clamped = thermostat.clamped
    assertion(clamped >= 0 && thermostat.id == 1 && thermostat.target == 21)
  }

  def badSetterIsNoPlainWrite(x: Int): Unit = {
    val thermostat = new Thermostat(1, 20)
    thermostat.clamped = x
    val clamped = thermostat.clamped
    assertion(clamped == x) // finding: assertion
  }

  @Return
  def okCaseClass(x: Int): Unit = {
    val point = Point(x, 2).copy(y = 3)
    assertion(point.x == x && point.y == 3)
  }

  def badCaseClass(x: Int): Unit = {
    val point = Point(x, 2).copy(y = 3)
    assertion(point.y == 2) // finding: assertion
  }
}
