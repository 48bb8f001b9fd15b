package org.vitrine.api.pick;

import org.vitrine.api.scene.NodePath;

/** A mesh inside a rectangle, with the depths in front of the eye between which its part there lies. */
public record RegionPick(NodePath path, float nearestDepth, float farthestDepth) {}
