import byteback.Spec.{ensures, requires}
import byteback.annotations.Binding
import byteback.annotations.Contract._
import byteback.annotations.Operator._
import byteback.annotations.Quantifier._

object Scala {
  var effects = 0

  def counted(value: Int): Int = { effects += 1; value }

  def sum(values: Array[Int]): Int = {
    requires(counted(values.length) > values(9))
    ensures((r: Int) => counted(r) > values.length)
    val k = Binding.integer()
    var sum = 0
    var i = 0
    while (i < values.length) {
      invariant(forall(k, values(k - 1) > 0))
      invariant(sum >= 0 && (counted(i) match { case 0 => true; case n => counted(n) > 0 }))
      invariant(if (sum > 0) { val next = counted(sum); next > 0 } else false)
      sum += values(i)
      i += 1
    }
    counted(sum) match {
      case kept =>
        assertion(kept > 0)
    }
    if (lt(sum, 3)) 0 else sum
  }

  def main(arguments: Array[String]): Unit = println(s"${sum(Array(1, 2))} $effects")
}
