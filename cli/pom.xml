<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>credal</groupId>
    <artifactId>credal-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>credal-cli</artifactId>
  <description>The credal command and its package.</description>

  <dependencies>
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-verifier</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-client</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-worker</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-server</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>credal</groupId>
      <artifactId>credal-broker</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The demo publishes these, wherever it is installed. -->
      <resource>
        <directory>../examples</directory>
        <targetPath>credal/cli/examples</targetPath>
        <includes>
          <include>*.json</include>
          <include>*.csv</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- The second holds classes that only programs written against a release use. -->
              <compileSourceRoots>
                <compileSourceRoot>${project.basedir}/src/main/java</compileSourceRoot>
                <compileSourceRoot>${project.basedir}/src/main/compat</compileSourceRoot>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>credal.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <manifestEntries>
              <!-- Kafka's compression libraries are native. -->
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.8.0</version>
        <executions>
          <!-- target/credal is the package unpacked, which ./credal runs. -->
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/package/assembly.xml</descriptor>
              </descriptors>
              <finalName>credal</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>completion</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- Commands still running keep their old jars, which writing over would corrupt. -->
                <delete dir="${project.build.directory}/credal"/>
                <java classname="credal.cli.Main" classpathref="maven.runtime.classpath" fork="true"
                    failonerror="true" logError="true" output="${project.build.directory}/credal.bash">
                  <arg value="completion"/>
                </java>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>archive</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <tar destfile="${project.build.directory}/credal-${project.version}.tar.gz"
                    compression="gzip" longfile="posix">
                  <tarfileset dir="${project.build.directory}/credal" prefix="credal-${project.version}"
                      includes="bin/*" filemode="755"/>
                  <tarfileset dir="${project.build.directory}/credal" prefix="credal-${project.version}"
                      excludes="bin/* built cache/**"/>
                </tar>
                <!-- The first run makes the archive of classes that lets later ones start sooner. -->
                <exec executable="sh" osfamily="unix" outputproperty="first.run">
                  <arg value="${project.build.directory}/credal/bin/credal"/>
                  <arg value="solve"/>
                  <arg value="--help"/>
                </exec>
                <!-- ./credal builds again if any source is newer than this file. -->
                <touch file="${project.build.directory}/credal/built"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
