package cases

import byteback.annotations.Contract._

object Options {
  @Predicate def present(name: Option[Any]): Boolean = name != null

  @Require("present") @Return
  def okMatch(name: Option[String]): Int = name match { case Some(_) => 1; case None => 0 }

  @Require("present") @Return
  def badMatch(name: Option[String]): Int =
    (name: @unchecked) match { case Some(_) => 1 } // finding: return

  @Require("present") @Return
  def okGet(name: Option[AnyRef]): AnyRef = if (name.isDefined) name.get else ""

  @Require("present") @Return
  def badGet(name: Option[AnyRef]): AnyRef = if (name.isEmpty) name.get else "" // finding: return

  @Return
  def okMade(name: String): Unit = {
    val maybe = Option(name)
    val surely = Some(name)
    assertion(maybe.isEmpty == (name eq null) && surely.isDefined)
  }

  def badMade(name: String): Unit = {
    val maybe = Option(name)
    assertion(maybe.isDefined) // finding: assertion
  }
}
