<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="model/obj"><comment>Wavefront OBJ model</comment><glob pattern="*.obj"/></mime-type>
  <mime-type type="model/stl"><comment>STL model</comment><glob pattern="*.stl"/></mime-type>
  <mime-type type="model/gltf+json"><comment>glTF model</comment><glob pattern="*.gltf"/></mime-type>
  <mime-type type="model/gltf-binary"><comment>Binary glTF model</comment><glob pattern="*.glb"/></mime-type>
  <mime-type type="model/3mf"><comment>3MF model</comment><glob pattern="*.3mf"/></mime-type>
  <mime-type type="model/x-ply"><comment>PLY model</comment><glob pattern="*.ply"/></mime-type>
  <mime-type type="model/x-off"><comment>OFF model</comment><glob pattern="*.off"/></mime-type>
  <mime-type type="model/x-fbx"><comment>FBX model</comment><glob pattern="*.fbx"/></mime-type>
  <mime-type type="model/vnd.collada+xml"><comment>COLLADA model</comment><glob pattern="*.dae"/></mime-type>
  <mime-type type="image/vnd.dxf"><comment>DXF drawing</comment><glob pattern="*.dxf"/></mime-type>
  <mime-type type="model/x3d+xml"><comment>X3D model</comment><glob pattern="*.x3d"/></mime-type>
  <mime-type type="image/x-3ds"><comment>3D Studio model</comment><glob pattern="*.3ds"/></mime-type>
  <mime-type type="model/x-draco"><comment>Draco model</comment><glob pattern="*.drc"/></mime-type>
  <mime-type type="model/step"><comment>STEP model</comment><glob pattern="*.step"/><glob pattern="*.stp"/><glob pattern="*.stpz"/><glob pattern="*.p21"/></mime-type>
  <mime-type type="model/vrml"><comment>VRML world</comment><glob pattern="*.wrl"/><glob pattern="*.wrz"/><glob pattern="*.vrml"/></mime-type>
  <mime-type type="model/vnd.usda"><comment>USD layer</comment><glob pattern="*.usd"/><glob pattern="*.usda"/><glob pattern="*.usdc"/></mime-type>
  <mime-type type="model/vnd.usdz+zip"><comment>USD package</comment><glob pattern="*.usdz"/></mime-type>
  <mime-type type="model/iges"><comment>IGES model</comment><glob pattern="*.iges"/><glob pattern="*.igs"/></mime-type>
  <mime-type type="application/vnd.las"><comment>LAS point cloud</comment><glob pattern="*.las"/></mime-type>
  <mime-type type="application/vnd.laszip"><comment>LAZ point cloud</comment><glob pattern="*.laz"/></mime-type>
  <mime-type type="model/e57"><comment>E57 scan</comment><glob pattern="*.e57"/></mime-type>
  <mime-type type="model/vnd.vtk"><comment>VTK data</comment><glob pattern="*.vtk"/><glob pattern="*.vtp"/><glob pattern="*.vtu"/><glob pattern="*.vti"/><glob pattern="*.vts"/><glob pattern="*.vtr"/><glob pattern="*.vtm"/></mime-type>
  <mime-type type="model/x-gaussian-splats"><comment>Gaussian splats</comment><glob pattern="*.splat"/><glob pattern="*.spz"/><glob pattern="*.sog"/></mime-type>
</mime-info>
