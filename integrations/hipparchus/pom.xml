<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.odeon</groupId>
    <artifactId>odeon-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>odeon-hipparchus</artifactId>
  <description>Hipparchus equations in Odeon, and Odeon systems in Hipparchus.</description>

  <properties>
    <module.name>dev.odeon.hipparchus</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.odeon</groupId>
      <artifactId>odeon-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-ode</artifactId>
    </dependency>
  </dependencies>
</project>
