<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>slim</id>
  <formats>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>installation.xml</componentDescriptor>
    <componentDescriptor>manual.xml</componentDescriptor>
  </componentDescriptors>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <excludes>
        <exclude>org.graunt:plugin-*</exclude>
        <!-- The native kernel, and what only it needs. -->
        <exclude>org.graunt:kernel-nd4j</exclude>
        <exclude>org.nd4j:*</exclude>
        <exclude>org.bytedeco:*</exclude>
        <exclude>com.jakewharton.byteunits:*</exclude>
        <exclude>org.slf4j:*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
