# All that building Burnish needs, from conda-forge, for any Linux. The OpenGL driver is the system's own.
# The README has the commands.
name: burnish
channels:
  - conda-forge
  - nodefaults
dependencies:
  - gcc
  - gxx
  - cmake >=3.25
  - ninja
  - ccache
  - pkg-config
  - qt6-main >=6.10
  - assimp
  - zlib
  - cli11
  - draco
  - epoxy
  - fast_float
  - glm
  - libegl-devel
  - libgl-devel
  - meshoptimizer
  - libwebp-base
  - libzip
  - mlpack >=4.6 # Only for its copy of stb_image.h, which has no package of its own.
  - nlohmann_json
  - pugixml
  # The tests need these two, and the system's Xvfb, xrandr, weston and dbus-daemon.
  - python
  - jsonschema
  - lxml
  - pycollada
