package oracle.tools;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Map;

/** A method in the JSON report. */
public record Verdict(
        @SerializedName("class") String owner, String name, String descriptor, String verdict, List<Finding> findings) {

    /** {@code counterexample} and {@code line} may be null, and {@code run} is unless it is confirmed. */
    public record Finding(String kind, String subject, Integer line, String message,
            Map<String, String> counterexample, boolean confirmed, List<String> run) {}

    public boolean is(String expected) {
        return verdict.equals(expected);
    }

    /** Whether the verifier says that no run breaks the contract. */
    public boolean passes() {
        return is("verified") || is("trivial");
    }

    public String key() {
        return owner + "." + name + descriptor;
    }
}
