<?xml version="1.0" encoding="UTF-8"?>
<!-- Edits the classes that Avro generates, so that programs written against a release still work. -->
<project default="edit">
  <!-- Copies a record's constructor as it was before a field, which leaves the later ones null or 0. -->
  <macrodef name="keep-constructor">
    <attribute name="record"/>
    <attribute name="before"/>
    <sequential>
      <replaceregexp flags="s" encoding="UTF-8"
          match="(public @{record}\([^)]*), [\w.&lt;&gt;]+ @{before}[,)][^{]*\{(.*?)  this\.@{before} = [^}]*\}"
          replace="\0&#10;&#10;  /** The constructor from before the field @{before}. */&#10;  \1) {\2}">
        <fileset dir="${generated}" includes="@{record}.java">
          <not>
            <contains text="from before the field @{before}."/>
          </not>
        </fileset>
      </replaceregexp>
    </sequential>
  </macrodef>

  <target name="edit">
    <!-- One line for each record that a format version extends, with the first field that it adds. -->
    <keep-constructor record="Belief" before="rounding"/>
    <keep-constructor record="DecisionProblem" before="shortlist"/>
    <keep-constructor record="DecisionResult" before="shortlist"/>
    <keep-constructor record="Explanation" before="shortlistProofs"/>
    <keep-constructor record="Belief" before="doubt"/>
    <keep-constructor record="DecisionProblem" before="sensitivity"/>
    <keep-constructor record="TreeNode" before="chance"/>
    <keep-constructor record="DecisionResult" before="sensitivity"/>
    <keep-constructor record="Question" before="node"/>

    <!-- Those constructors must leave a doubt at its default, which is not 0. -->
    <replaceregexp file="${generated}/Belief.java" encoding="UTF-8" flags="m"
        match="^  private double doubt;" replace="  private double doubt = 1;"/>

    <replace dir="${generated}" encoding="UTF-8">
      <replacefilter token="Decoder&lt;&gt;(MODEL$, SCHEMA$)"
          value="Decoder&lt;&gt;(MODEL$, SCHEMA$, new ReleasedSchemas(null))"/>
      <replacefilter token="Decoder&lt;&gt;(MODEL$, SCHEMA$, resolver)"
          value="Decoder&lt;&gt;(MODEL$, SCHEMA$, new ReleasedSchemas(resolver))"/>
    </replace>
  </target>
</project>
