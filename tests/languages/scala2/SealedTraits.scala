package cases

import byteback.annotations.Contract._

sealed trait Signal
case object Stop extends Signal
final case class Go(speed: Int) extends Signal

trait OpenSignal
final class Wait extends OpenSignal

object SealedTraits {
  sealed trait Reply
  final case class Yes(code: Int) extends Reply
  final class No extends Reply

  @Predicate def present(signal: Signal): Boolean = signal != null
  @Predicate def present(reply: Reply): Boolean = reply != null
  @Predicate def present(signal: OpenSignal): Boolean = signal != null

  @Require("present") @Return
  def okTopLevel(signal: Signal): Int = signal match { case Stop => 0; case Go(speed) => speed }

  @Require("present") @Return
  def okNested(reply: Reply): Boolean = reply match { case Yes(_) => true; case _: No => false }

  @Require("present") @Return
  def badMissingCase(signal: Signal): Int =
    (signal: @unchecked) match { case Go(speed) => speed } // finding: return

  // Any client may implement this one.
  @Require("present") @Return
  def badOpen(signal: OpenSignal): Int = signal match { case _: Wait => 0 } // finding: return
}
