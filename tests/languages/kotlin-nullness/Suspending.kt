package nullness

suspend fun pause() {}

// The state machine hands `throwOnFailure` a null.
suspend fun okPausesTwice() {
    pause()
    pause()
}
