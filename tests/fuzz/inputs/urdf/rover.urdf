<?xml version="1.0"?>
<robot name="rover">
  <!-- The colours of the fleet. -->
  <material name="paint"><color rgba="0.90 0.60 0.10 1.0"/></material>
  <material name="spare"><texture filename="a.png"/><color rgba="0 1 0 1"/></material>
  <link name="body">
    <visual><geometry><box size="2 1 0.5"/></geometry><material name="paint"/></visual>
    <visual><origin xyz="0 0 0.5"/><geometry><sphere radius="0.25"/></geometry></visual>
    <collision><geometry><sphere radius="9"/></geometry></collision>
  </link>
  <link name="mast">
    <visual>
      <origin xyz="0 0 1"/>
      <geometry><cylinder radius="0.1" length="2"/></geometry>
      <material name='steel'>
        <color rgba='0.5 0.5 0.6 1'/>
      </material>
    </visual>
  </link>
  <link name="left_fin">
    <visual><geometry><mesh filename="package://rover/meshes/fin.obj"/></geometry><material name="paint"/></visual>
  </link>
  <link name="right_fin">
    <visual><geometry><mesh filename="../meshes/fin.obj" scale="1 -2 1"/></geometry></visual>
  </link>
  <link name="flag">
    <visual><geometry><capsule radius="1" length="2"/></geometry></visual>
  </link>
  <link name="lamp">
    <visual><geometry><sphere radius="0.1"/></geometry><material name="Amber"/></visual>
  </link>
  <joint name="a" type="revolute">
    <parent link="body"/><child link="mast"/><origin xyz="1 0 0" rpy="1.5707963267949 0 1.5707963267949"/>
  </joint>
  <joint name="b" type="fixed"><parent link="body"/><child link="left_fin"/><origin xyz="0 1 0"/></joint>
  <joint name="c" type="fixed"><parent link="body"/><child link="right_fin"/><origin xyz="0 -1 0"/></joint>
  <joint name="d" type="fixed"><parent link="body"/><child link="flag"/><origin xyz="0 0 2"/></joint>
  <joint name="e" type="fixed"><parent link="mast"/><child link="lamp"/><origin xyz="0 0 2"/></joint>
  <gazebo reference="body"><material>Gazebo/Orange</material></gazebo>
</robot>
