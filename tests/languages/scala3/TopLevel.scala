package cases

import byteback.annotations.Contract._
import byteback.annotations.Special.old

var used = 0

@Predicate def tookOne: Boolean = used == old(used) + 1

@Return @Ensure("tookOne")
def okTake(): Unit = used += 1

@Return @Ensure("tookOne")
def badTake(): Unit = used += 2 // finding: postcondition

@Predicate def atLeastBoth(x: Int, other: Int, result: Int): Boolean = result >= x && result >= other

extension (x: Int)
  @Return @Ensure("atLeastBoth")
  def okExtension(other: Int): Int = x max other

  @Return @Ensure("atLeastBoth")
  def badExtension(other: Int): Int = x min other // finding: postcondition
