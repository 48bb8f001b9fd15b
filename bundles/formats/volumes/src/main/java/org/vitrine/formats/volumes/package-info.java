/** Reads NRRD, MetaImage, NIfTI and DICOM volumes. */
@NullMarked
package org.vitrine.formats.volumes;

import org.jspecify.annotations.NullMarked;
