package cases

import byteback.annotations.Contract._

enum Light:
  case Red, Amber, Green

object Enums:
  @Predicate def goesOnGreen(light: Light, result: Boolean): Boolean = result == (light eq Light.Green)

  @Return @Ensure("goesOnGreen")
  def okEnum(light: Light): Boolean = light match
    case Light.Green => true
    case _ => false

  @Return @Ensure("goesOnGreen")
  def badEnum(light: Light): Boolean =
    light match { case Light.Red => false; case _ => true } // finding: postcondition
