package org.vitrine.formats.tests;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.vitrine.api.format.FormatInfo;
import org.vitrine.api.format.LoadOptions;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats._3ds.ThreeDsFormat;
import org.vitrine.formats._3mf.ThreeMfFormat;
import org.vitrine.formats._3mf.ThreeMfWriter;
import org.vitrine.formats.assimp.AssimpFormat;
import org.vitrine.formats.clouds.E57Format;
import org.vitrine.formats.clouds.LasFormat;
import org.vitrine.formats.clouds.PcdFormat;
import org.vitrine.formats.clouds.PtxFormat;
import org.vitrine.formats.collada.ColladaFormat;
import org.vitrine.formats.draco.DracoFormat;
import org.vitrine.formats.dxf.DxfFormat;
import org.vitrine.formats.fbx.FbxFormat;
import org.vitrine.formats.gltf.GlbWriter;
import org.vitrine.formats.gltf.GltfFormat;
import org.vitrine.formats.iges.IgesFormat;
import org.vitrine.formats.images.DdsFormat;
import org.vitrine.formats.images.ExrFormat;
import org.vitrine.formats.images.KtxFormat;
import org.vitrine.formats.images.RadianceFormat;
import org.vitrine.formats.images.StbFormat;
import org.vitrine.formats.obj.ObjFormat;
import org.vitrine.formats.obj.ObjWriter;
import org.vitrine.formats.off.OffFormat;
import org.vitrine.formats.ply.PlyFormat;
import org.vitrine.formats.ply.PlyWriter;
import org.vitrine.formats.splats.SogFormat;
import org.vitrine.formats.splats.SplatFormat;
import org.vitrine.formats.splats.SplatPlyFormat;
import org.vitrine.formats.splats.SpzFormat;
import org.vitrine.formats.step.StepFormat;
import org.vitrine.formats.stl.StlFormat;
import org.vitrine.formats.stl.StlWriter;
import org.vitrine.formats.tiff.TiffFormat;
import org.vitrine.formats.usd.UsdFormat;
import org.vitrine.formats.volumes.DicomFormat;
import org.vitrine.formats.volumes.MetaImageFormat;
import org.vitrine.formats.volumes.NiftiFormat;
import org.vitrine.formats.volumes.NrrdFormat;
import org.vitrine.formats.vrml.VrmlFormat;
import org.vitrine.formats.vtk.VtkFormat;
import org.vitrine.formats.webp.WebpFormat;
import org.vitrine.formats.xyz.XyzFormat;
import org.vitrine.loader.Loader;
import org.vitrine.loader.Plugin;
import org.vitrine.loader.Registry;

/** A loader with every built-in plugin, wired by hand as the framework would. */
final class Formats {
    static final Loader LOADER = newLoader();

    private Formats() {}

    static Loader newLoader() {
        Loader loader = new Loader();
        register(loader.sceneFormats(), new ObjFormat(), 0, "obj", "obj");
        register(loader.sceneFormats(), new StlFormat(), 0, "stl", "stl");
        register(loader.sceneFormats(), new PlyFormat(), 0, "ply", "ply");
        register(loader.sceneFormats(), new OffFormat(), 0, "off", "off");
        register(loader.sceneFormats(), new XyzFormat(), -1, "xyz", "xyz", "pts");
        register(loader.sceneFormats(), new GltfFormat(), 0, "gltf", "gltf", "glb");
        register(loader.sceneFormats(), new ThreeMfFormat(), 0, "3mf", "3mf");
        register(loader.sceneFormats(), new ThreeDsFormat(), 0, "3ds", "3ds");
        register(loader.sceneFormats(), new FbxFormat(), 0, "fbx", "fbx");
        register(loader.sceneFormats(), new ColladaFormat(), 0, "collada", "dae", "zae");
        register(loader.sceneFormats(), new DxfFormat(), 0, "dxf", "dxf");
        register(loader.sceneFormats(), new IgesFormat(), 0, "iges", "iges", "igs");
        register(loader.sceneFormats(), new LasFormat(), 0, "las", "las", "laz");
        register(loader.sceneFormats(), new E57Format(), 0, "e57", "e57");
        register(loader.sceneFormats(), new PcdFormat(), 0, "pcd", "pcd");
        register(loader.sceneFormats(), new PtxFormat(), 0, "ptx", "ptx");
        register(loader.sceneFormats(), new VtkFormat(), 0, "vtk", "vtk", "vtu", "vtm");
        register(loader.sceneFormats(), new NrrdFormat(), 0, "nrrd", "nrrd");
        register(loader.sceneFormats(), new MetaImageFormat(), 0, "mha", "mha");
        register(loader.sceneFormats(), new NiftiFormat(), 0, "nifti", "nii");
        register(loader.sceneFormats(), new DicomFormat(), 0, "dicom", "dcm");
        register(loader.sceneFormats(), new SpzFormat(), 0, "spz", "spz");
        register(loader.sceneFormats(), new SplatFormat(), 0, "splat", "splat");
        register(loader.sceneFormats(), new SogFormat(), 1, "sog", "sog");
        register(loader.sceneFormats(), new SplatPlyFormat(), 1, "splat-ply", "ply");
        register(loader.sceneFormats(), new AssimpFormat(), -100, "assimp", "ac", "ogex", "smd", "dae", "dxf", "fbx");
        register(loader.sceneFormats(), new StepFormat(), 0, "step", "step", "stp", "stpz");
        register(loader.sceneFormats(), new VrmlFormat(), 0, "vrml", "wrl");
        register(loader.sceneFormats(), new UsdFormat(), 0, "usd", "usda", "usdc", "usdz");
        register(loader.imageFormats(), new StbFormat(), 0, "stb", "png", "tga");
        register(loader.imageFormats(), new RadianceFormat(), 0, "radiance", "hdr");
        register(loader.imageFormats(), new KtxFormat(), 0, "ktx2", "ktx2");
        register(loader.sceneFormats(), new DracoFormat(), 0, "draco", "drc");
        register(loader.imageFormats(), new DdsFormat(), 0, "dds", "dds");
        register(loader.imageFormats(), new ExrFormat(), 0, "exr", "exr");
        register(loader.imageFormats(), new TiffFormat(), 0, "tiff", "tif", "tiff");
        register(loader.imageFormats(), new WebpFormat(), 0, "webp", "webp");
        register(loader.sceneWriters(), new ObjWriter(), 0, "obj", "obj");
        register(loader.sceneWriters(), new StlWriter(), 0, "stl", "stl");
        register(loader.sceneWriters(), new PlyWriter(), 0, "ply", "ply");
        register(loader.sceneWriters(), new GlbWriter(), 0, "glb", "glb");
        register(loader.sceneWriters(), new ThreeMfWriter(), 0, "3mf", "3mf");
        return loader;
    }

    static Scene load(Path file) throws IOException {
        return LOADER.load(file, LoadOptions.defaults());
    }

    static Scene load(String name, byte[] bytes, LoadOptions options) throws IOException {
        return LOADER.load(new ByteArrayInputStream(bytes), name, options);
    }

    static Scene load(String name, byte[] bytes) throws IOException {
        return load(name, bytes, LoadOptions.defaults());
    }

    static Scene load(String name, String text) throws IOException {
        return load(name, utf8(text));
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Adds a format of a test's own, under its name as key and suffix. */
    static void add(Loader loader, String name, int ranking, SceneFormat format) {
        loader.sceneFormats()
                .put(
                        name,
                        new Plugin<>(
                                new FormatInfo(name, name, List.of(name), "test"),
                                List.of(name),
                                ranking,
                                () -> format));
    }

    private static <T> void register(Registry<T> registry, T service, int ranking, String name, String... suffixes) {
        FormatInfo info = new FormatInfo(name, name.toUpperCase(Locale.ROOT), List.of(suffixes), "built-in");
        registry.put(service.getClass().getName(), new Plugin<>(info, List.of(name), ranking, () -> service));
    }
}
