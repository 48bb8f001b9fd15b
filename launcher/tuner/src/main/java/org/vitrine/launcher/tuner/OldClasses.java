package org.vitrine.launcher.tuner;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.JSRInlinerAdapter;
import org.objectweb.asm.tree.ClassNode;

/** Gives stack maps to class files from before Java 6, as JOML's and picocli's are, so that they are verified once. */
final class OldClasses {
    private static final int MAJOR_VERSION_OFFSET = 6;

    private OldClasses() {}

    static int version(byte[] classFile) {
        return new ClassReader(classFile).readUnsignedShort(MAJOR_VERSION_OFFSET);
    }

    /** Returns a class file of at least Java 6. {@code types} must know every class that it uses. */
    static byte[] renewed(byte[] classFile, ClassLoader types) {
        if (version(classFile) >= Opcodes.V1_6) {
            return classFile;
        }
        ClassNode node = new ClassNode(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(
                    int access,
                    String name,
                    String descriptor,
                    @Nullable String signature,
                    String @Nullable [] thrown) {
                MethodVisitor method = super.visitMethod(access, name, descriptor, signature, thrown);
                return new JSRInlinerAdapter(method, access, name, descriptor, signature, thrown);
            }
        };
        new ClassReader(classFile).accept(node, 0);
        node.version = Opcodes.V1_6;
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            @Override
            protected ClassLoader getClassLoader() {
                return types;
            }
        };
        node.accept(writer);
        return writer.toByteArray();
    }
}
