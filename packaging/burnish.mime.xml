<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-burnish-material">
    <comment>Burnish preset</comment>
    <sub-class-of type="application/json"/>
    <icon name="burnish"/>
    <glob pattern="*.bmat"/>
  </mime-type>
  <mime-type type="application/x-burnish-scene">
    <comment>Burnish scene</comment>
    <sub-class-of type="application/json"/>
    <icon name="burnish"/>
    <glob pattern="*.bscene"/>
  </mime-type>

  <!-- The common model formats that shared-mime-info 2.2 lacks, so that "Open With" can offer Burnish for them. -->
  <mime-type type="application/vnd.autodesk.fbx">
    <comment>FBX 3D model</comment>
    <glob pattern="*.fbx"/>
  </mime-type>
  <mime-type type="model/vnd.collada+xml">
    <comment>COLLADA 3D model</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.dae"/>
  </mime-type>
  <mime-type type="model/x-ply">
    <comment>PLY 3D model</comment>
    <glob pattern="*.ply"/>
  </mime-type>
</mime-info>
