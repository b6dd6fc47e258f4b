<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-lexgui-project">
    <comment>lexgui project</comment>
    <comment xml:lang="zh_CN">lexgui 项目</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="lexgui"/>
    <glob pattern="*.lexgui"/>
  </mime-type>
</mime-info>
