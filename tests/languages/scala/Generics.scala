package cases

import byteback.annotations.Contract._

final class Crate[T](val item: T)

object Generics {
  @Return
  def badOwnClass(crate: Crate[AnyRef]): String =
    if (crate == null) null else crate.item.asInstanceOf[String] // finding: return

  def okList(names: List[String]): Unit = {
    val first: AnyRef = ("a" :: names).head
    assertion(first == null || first.isInstanceOf[String])
  }

  def okDefault(name: Option[String]): Unit = {
    val found: AnyRef = name.getOrElse[AnyRef]("none")
    assertion(found == null || found.isInstanceOf[String])
  }

  // The signature of `getOrElse` does not show that its result may be the content.
  def badDefault(number: Option[Integer]): Unit = {
    val found: AnyRef = number.getOrElse[AnyRef]("none")
    assertion(found == null || found.isInstanceOf[String]) // finding: assertion
  }

  // A signature has `Object` for an array of a variable.
  def badArray[T](things: Array[T]): Unit = {
    val first: Any = Predef.genericWrapArray(things).apply(0)
    assertion(first == null || first.isInstanceOf[String]) // finding: assertion
  }

  def badPrepended(numbers: List[Integer]): Unit = {
    val last: AnyRef = numbers.::[AnyRef]("a").last
    assertion(last == null || last.isInstanceOf[String]) // finding: assertion
  }
}

object ScalaPolluter {
  def badCast(): Unit = {
    val names = new scala.collection.mutable.ArrayBuffer[String]
    (names: scala.collection.Seq[AnyRef]).asInstanceOf[scala.collection.mutable.Buffer[AnyRef]].append(Int.box(7))
    val first: AnyRef = names.apply(0)
    assertion(first == null || first.isInstanceOf[String]) // finding: assertion
  }
}
