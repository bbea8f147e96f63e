<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.burnish.Burnish</id>
  <name>Burnish</name>
  <summary>Edit Phong and Blinn-Phong materials while you watch</summary>
  <developer_name>The Burnish authors</developer_name>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Burnish opens a 3D model, lets you edit its materials and lights, and shows it side by side as OpenGL, Direct3D,
      three.js or a plain shader would draw it.
    </p>
    <p>Saving changes just the edited values of an MTL, COLLADA or glTF file.</p>
  </description>
  <launchable type="desktop-id">burnish.desktop</launchable>
  <provides>
    <binary>burnish</binary>
    <mediatype>application/x-burnish-material</mediatype>
    <mediatype>application/x-burnish-scene</mediatype>
    <mediatype>model/obj</mediatype>
    <mediatype>model/mtl</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
