package org.vitrine.api.material;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vitrine.api.Guarded;

/** Materials by index. Replacing an entry restyles every node that refers to it. */
public final class Palette extends Guarded {
    private final List<Material> materials = new ArrayList<>();

    public Palette() {}

    /** Appends a material and returns its index. */
    public int add(Material material) {
        changing();
        materials.add(material);
        return materials.size() - 1;
    }

    public Material get(int index) {
        return materials.get(checked(index));
    }

    public void set(int index, Material material) {
        checked(index);
        changing();
        materials.set(index, material);
    }

    /** Returns the index of the first material of that name, or -1. */
    public int indexOf(String name) {
        for (int i = 0; i < materials.size(); i++) {
            if (materials.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    public List<Material> materials() {
        return Collections.unmodifiableList(materials);
    }

    private int checked(int index) {
        if (index < 0 || index >= materials.size()) {
            throw new IndexOutOfBoundsException(this + " has no index " + index);
        }
        return index;
    }

    @Override
    public String toString() {
        return "palette of " + materials.size() + " materials";
    }
}
