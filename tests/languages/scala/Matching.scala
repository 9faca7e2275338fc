package cases

import byteback.annotations.Contract._

sealed abstract class Shape
final case class Square(side: Int) extends Shape
final case class Strip(length: Int) extends Shape
case object Dot extends Shape

object Matching {
  @Predicate def isSign(x: Int, result: Int): Boolean = x match {
    case 0 => result == 0
    case n if n > 0 => result == 1
    case _ => result == -1
  }

  @Return @Ensure("isSign")
  def okValuesAndGuards(x: Int): Int = x match {
    case 0 => 0
    case 1 | 2 | 3 => 1
    case n if n > 3 => 1
    case _ => -1
  }

  @Return @Ensure("isSign")
  def badValuesAndGuards(x: Int): Int =
    x match { case 0 => 0; case n if n > 1 => 1; case _ => -1 } // finding: postcondition

  @Predicate def isBit(x: Int): Boolean = x == 0 || x == 1
  @Predicate def isNoBit(x: Int): Boolean = !isBit(x)

  @Return(when = "isBit") @Raise(exception = classOf[MatchError], when = "isNoBit")
  def okMatchError(x: Int): Boolean = x match { case 0 => false; case 1 => true }

  @Return
  def badMatchError(x: Int): Boolean = x match { case 0 => false; case 1 => true } // finding: return

  @Predicate def present(shape: Shape): Boolean = shape != null

  @Predicate def isWidth(shape: Shape, result: Int): Boolean = shape match {
    case Square(side) => result == side
    case _: Strip => result == 1
    case _ => result == 0
  }

  @Require("present") @Return @Ensure("isWidth")
  def okSealed(shape: Shape): Int = shape match {
    case Dot => 0
    case Strip(_) => 1
    case Square(side) => side
  }

  @Require("present") @Return @Ensure("isWidth")
  def badSealed(shape: Shape): Int =
    shape match { case Dot => 0; case Strip(n) => n; case Square(n) => n } // finding: postcondition

  @Return
  def okString(word: String): Unit = {
    val code = word match { case "one" => 1; case "two" => 2; case _ => 0 }
    assertion((code == 2) == (word == "two"))
  }

  def badString(word: String): Unit = {
    val code = word match { case "one" => 1; case "two" => 2; case _ => 0 }
    assertion(code != 2) // finding: assertion
  }
}

class Plain
class Base
final class EqualToAll extends Base {
  override def equals(other: Any): Boolean = true
}

object Equality {
  @Return
  def okIdentity(a: Plain, b: Plain): Unit = if (a == b) assertion(a eq b)

  def badOverriddenBelow(a: Base, b: Base): Unit = if (a == b) assertion(a eq b) // finding: assertion

  def okOnlyInstance(a: Shape): Unit =
    if (a != null && !a.isInstanceOf[Square] && !a.isInstanceOf[Strip]) assertion(a eq Dot)

  def badOnlyInstance(a: Shape): Unit =
    if (a != null && !a.isInstanceOf[Square]) assertion(a eq Dot) // finding: assertion
}
