package oracle.run;

/** A run shows nothing: it was too long, broke an assumption, or met logic that cannot be evaluated. */
public final class Undecided extends Error {
    private static final long serialVersionUID = 1;

    public Undecided() {
        super(null, null, false, false);
    }
}
