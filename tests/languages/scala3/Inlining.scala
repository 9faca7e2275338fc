package cases

import byteback.annotations.Contract._

object Inlining:
  @Return
  def okInlineFromAnotherFile(x: Int): Int = shareOf(x + 1, 2)

  @Return
  def badInlineFromAnotherFile(x: Int): Int =
    val parts = x - 1
    shareOf(x + 1, parts) // finding: return
