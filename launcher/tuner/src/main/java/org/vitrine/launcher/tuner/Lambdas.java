package org.vitrine.launcher.tuner;

import java.lang.invoke.MethodType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces a jar's lambdas and method references with ordinary classes, which the JVM would otherwise generate at each
 * start. They join their host's nest, so only class files of Java 11 and later are touched.
 */
final class Lambdas {
    private final Map<String, byte[]> entries;
    private final ClassLoader types;
    private final Map<String, ClassNode> classes = new LinkedHashMap<>();

    Lambdas(Map<String, byte[]> entries, ClassLoader types) {
        this.entries = entries;
        this.types = types;
        entries.forEach((name, bytes) -> {
            if (Tuner.isClass(name) && OldClasses.version(bytes) >= Opcodes.V11) {
                ClassNode node = new ClassNode();
                new ClassReader(bytes).accept(node, 0);
                classes.put(node.name, node);
            }
        });
    }

    /** Changes the entries in place. */
    void writeOut() {
        classes.values().forEach(this::writeOut);
        for (ClassNode node : classes.values()) {
            ClassWriter writer = new ClassWriter(0);
            node.accept(writer);
            entries.put(node.name + ".class", writer.toByteArray());
        }
    }

    private void writeOut(ClassNode host) {
        ClassNode nest = classes.get(Objects.requireNonNullElse(host.nestHostClass, host.name));
        int count = 0;
        for (MethodNode method : host.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (nest != null && instruction instanceof InvokeDynamicInsnNode site && isPlain(host, site)) {
                    String name = host.name + "$Lambda" + count++;
                    entries.put(name + ".class", new LambdaClass(name, site).bytes(host.version, nest.name));
                    nest.visitNestMember(name);
                    // The factory has the call site's descriptor, so the stack maps stay true.
                    method.instructions.set(
                            site, new MethodInsnNode(Opcodes.INVOKESTATIC, name, LambdaClass.FACTORY, site.desc));
                }
            }
        }
    }

    /** Tells whether a site is a lambda that a nestmate can call: not serializable, protected or through super. */
    private boolean isPlain(ClassNode host, InvokeDynamicInsnNode site) {
        if (!site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                || !site.bsm.getName().equals("metafactory")) {
            return false;
        }
        Handle body = (Handle) site.bsmArgs[1];
        ClassNode owner = classes.get(body.getOwner());
        List<MethodNode> declared = owner == null ? List.of() : owner.methods;
        for (MethodNode method : declared) {
            if (method.name.equals(body.getName()) && method.desc.equals(body.getDesc())) {
                return body.getTag() == Opcodes.H_INVOKESPECIAL
                        ? body.getOwner().equals(host.name) && (method.access & Opcodes.ACC_PRIVATE) != 0
                        : (method.access & Opcodes.ACC_PROTECTED) == 0;
            }
        }
        return body.getTag() != Opcodes.H_INVOKESPECIAL && isPublic(body);
    }

    private boolean isPublic(Handle body) {
        try {
            Class<?> owner = Class.forName(Type.getObjectType(body.getOwner()).getClassName(), false, types);
            Class<?>[] parameters =
                    MethodType.fromMethodDescriptorString(body.getDesc(), types).parameterArray();
            Objects.requireNonNull(
                    body.getTag() == Opcodes.H_NEWINVOKESPECIAL
                            ? owner.getConstructor(parameters)
                            : owner.getMethod(body.getName(), parameters));
            return true;
        } catch (ReflectiveOperationException | TypeNotPresentException | LinkageError e) {
            return false;
        }
    }
}
