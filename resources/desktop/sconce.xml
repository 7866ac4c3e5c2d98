<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-valve-map">
    <comment>Valve map file</comment>
    <sub-class-of type="text/plain"/>
    <icon name="sconce"/>
    <glob pattern="*.vmf"/>
  </mime-type>
</mime-info>
