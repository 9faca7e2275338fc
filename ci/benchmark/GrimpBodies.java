import java.util.ArrayList;
import java.util.List;
import soot.Scene;
import soot.SootClass;
import soot.SootMethod;
import soot.grimp.Grimp;
import soot.options.Options;

/** Builds the Grimp body of every method in a jar, as the paper's front end does, and prints how many there are. */
public final class GrimpBodies {
    private GrimpBodies() {}

    public static void main(String[] arguments) {
        Options options = Options.v();
        options.set_process_dir(List.of(arguments[0]));
        options.set_soot_classpath(arguments[1]);
        options.set_prepend_classpath(true);
        options.set_allow_phantom_refs(true);
        options.set_keep_line_number(true);
        Scene.v().loadNecessaryClasses();

        int bodies = 0;
        for (SootClass type : new ArrayList<>(Scene.v().getApplicationClasses())) {
            for (SootMethod method : new ArrayList<>(type.getMethods())) {
                if (method.isConcrete()) {
                    method.setActiveBody(Grimp.v().newBody(method.retrieveActiveBody(), "gb"));
                    bodies++;
                }
            }
        }
        System.out.println(bodies);
    }
}
