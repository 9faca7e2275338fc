package oracle.edits;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import oracle.mutants.Mutations;
import oracle.run.Code;
import oracle.run.Loader;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Changes a program at random, a step at a time. It need not run afterwards, nor even link. */
final class Editor {
    private record Edit(String description, Runnable change) {}

    private final Map<String, byte[]> originals;
    /** The classes that differ when a source is written in another way. */
    private final List<Map<String, byte[]>> variants;
    private final Map<String, byte[]> classes;
    private final SplittableRandom random;

    Editor(Map<String, byte[]> originals, List<Map<String, byte[]>> variants, long seed) {
        this.originals = originals;
        this.variants = variants;
        classes = new TreeMap<>(originals);
        random = new SplittableRandom(seed);
    }

    Map<String, byte[]> classes() {
        return classes;
    }

    /** Makes one edit, and says which. */
    String edit() {
        List<Function<ClassNode, List<Edit>>> kinds = List.of(this::mutations, this::mutations, this::mutations,
                this::emptiedBodies, this::movedLines, this::lostAnnotations, this::flags, this::members,
                this::wholeClasses, this::sources, this::undoings);
        while (true) {
            List<Edit> edits = pick(kinds).apply(anyClass());
            if (!edits.isEmpty()) {
                Edit edit = pick(edits);
                edit.change.run();
                return edit.description;
            }
        }
    }

    void moveLines() {
        movedLines(anyClass()).get(0).change.run();
    }

    private ClassNode anyClass() {
        return Code.read(classes.get(pick(List.copyOf(classes.keySet()))));
    }

    private List<Edit> mutations(ClassNode node) {
        List<Edit> edits = new ArrayList<>();
        for (MethodNode method : node.methods) {
            Mutations.of(node.name, method).forEach(mutation -> edits.add(
                    edit(node, method.name + ", " + mutation.description(), () -> mutation.change().accept(method))));
        }
        return edits;
    }

    private List<Edit> emptiedBodies(ClassNode node) {
        return node.methods.stream().filter(method -> method.instructions.size() > 0).map(method ->
                edit(node, method.name + " only throws", () -> {
                    method.instructions = Code.list(new InsnNode(ACONST_NULL), new InsnNode(ATHROW));
                    method.tryCatchBlocks.clear();
                    method.localVariables = null;
                    method.visibleLocalVariableAnnotations = null;
                    method.invisibleLocalVariableAnnotations = null;
                })).toList();
    }

    private List<Edit> movedLines(ClassNode node) {
        return List.of(edit(node, "its lines move", () -> node.methods.forEach(method ->
                method.instructions.forEach(instruction -> {
                    if (instruction instanceof LineNumberNode number) {
                        number.line += 3;
                    }
                }))));
    }

    private List<Edit> lostAnnotations(ClassNode node) {
        List<Edit> edits = new ArrayList<>();
        Consumer<List<? extends AnnotationNode>> offer = all -> {
            if (all != null) {
                all.forEach(each -> edits.add(edit(node, "it loses an " + each.desc, () -> all.remove(each))));
            }
        };
        offer.accept(node.visibleAnnotations);
        offer.accept(node.invisibleAnnotations);
        for (MethodNode method : node.methods) {
            offer.accept(method.visibleAnnotations);
            offer.accept(method.invisibleAnnotations);
            offer.accept(method.visibleTypeAnnotations);
        }
        node.fields.forEach(field -> offer.accept(field.visibleTypeAnnotations));
        return edits;
    }

    private List<Edit> flags(ClassNode node) {
        List<Edit> edits = new ArrayList<>();
        for (FieldNode field : node.fields) {
            edits.add(edit(node, field.name + " gains or loses `final`", () -> field.access ^= ACC_FINAL));
            edits.add(edit(node, field.name + " is public", () -> field.access = published(field.access)));
        }
        node.methods.forEach(method ->
                edits.add(edit(node, method.name + " is public", () -> method.access = published(method.access))));
        return edits;
    }

    private List<Edit> members(ClassNode node) {
        return node.methods.stream().map(method -> edit(node, method.name + " goes", () -> node.methods.remove(method)))
                .toList();
    }

    private List<Edit> wholeClasses(ClassNode node) {
        return classes.size() == 1 ? List.of()
                : List.of(new Edit(nameOf(node) + " goes", () -> classes.remove(nameOf(node))));
    }

    private List<Edit> sources(ClassNode unused) {
        return variants.stream().filter(variant -> !variant.isEmpty())
                .map(variant -> new Edit(variant.keySet() + " are written anew", () -> classes.putAll(variant)))
                .toList();
    }

    /** These bring back the classes and members that went. */
    private List<Edit> undoings(ClassNode unused) {
        return originals.keySet().stream().filter(name -> classes.get(name) != originals.get(name))
                .map(name -> new Edit(name + " is as at first", () -> classes.put(name, originals.get(name)))).toList();
    }

    private Edit edit(ClassNode node, String description, Runnable change) {
        return new Edit(nameOf(node) + ": " + description, () -> {
            change.run();
            classes.put(nameOf(node), Loader.write(node, withAllKnown()));
        });
    }

    private Map<String, byte[]> withAllKnown() {
        Map<String, byte[]> all = new TreeMap<>(originals);
        variants.forEach(variant -> variant.forEach(all::putIfAbsent));
        all.putAll(classes);
        return all;
    }

    private static int published(int access) {
        return access & ~(ACC_PRIVATE | ACC_PROTECTED) | ACC_PUBLIC;
    }

    private static String nameOf(ClassNode node) {
        return node.name.replace('/', '.');
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
