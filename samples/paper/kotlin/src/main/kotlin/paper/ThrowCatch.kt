package paper

import byteback.annotations.Contract.*
import java.io.IOException

/** Handlers are tried in order, catch subclasses, and may throw in their turn. */
object ThrowCatch {
    @Predicate fun namesHandler(code: Int, result: Int) = result == if (code < 0) 1 else if (code == 0) 2 else 0

    @Return @Ensure("namesHandler")
    fun nearestHandler(code: Int): Int {
        try {
            if (code < 0) throw NumberFormatException()
            check(code != 0)
            return 0
        } catch (e: IllegalArgumentException) {
            return 1
        } catch (e: RuntimeException) {
            return 2
        }
    }

    @Predicate fun broken(works: Boolean) = !works
    @Predicate fun working(works: Boolean) = works

    @Raise(exception = IOException::class, `when` = "broken")
    @Return(`when` = "working")
    fun send(works: Boolean) {
        if (!works) throw IOException()
    }

    @Raise(exception = IllegalStateException::class, `when` = "broken")
    @Return(`when` = "working")
    fun translate(works: Boolean) {
        try {
            send(works)
        } catch (e: IOException) {
            throw IllegalStateException("not sent")
        }
    }
}
