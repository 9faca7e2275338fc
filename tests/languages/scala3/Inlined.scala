package cases

// In a file of its own, so that its lines must not be taken for those of the caller.
inline def shareOf(inline total: Int, parts: Int): Int =
  total / parts
