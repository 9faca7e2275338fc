package cases

import byteback.annotations.Contract._

// Scala 3 writes no signature for the field of a `Crate`.
object GenericFields {
  @Return
  def okOwnClass(crate: Crate[String]): String = if (crate == null) null else crate.item

  def okOption(name: Option[String]): Unit = {
    val found: AnyRef = name.map(text => new Crate(text)).get.item
    assertion(found == null || found.isInstanceOf[String])
  }
}
