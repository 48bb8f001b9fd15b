package org.vitrine.api.pick;

import org.joml.Vector3fc;
import org.vitrine.api.scene.NodePath;

/**
 * What a ray hit.
 *
 * @param point in world coordinates
 * @param normal the unit normal of the triangle's front; for a point or a line, it faces the ray
 * @param primitive the number of the triangle, segment or point in the node's mesh; -1 on a section's cap
 * @param distance from the ray's origin
 */
public record Pick(NodePath path, Vector3fc point, Vector3fc normal, int primitive, float distance) {}
