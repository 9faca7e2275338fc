import byteback.annotations.Contract.Modifies;

class FrameFinding {
    private int count;
    private boolean used;

    @Modifies({"count"})
    void reset() {
        count = 0;
        used = false;
    }
}
