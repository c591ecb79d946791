<doxygenlayout version="1.0">
  <!-- A page starts with its description, since that holds the rules which its entries share. -->
  <navindex>
    <tab type="mainpage" visible="yes" title=""/>
  </navindex>
  <class>
    <detaileddescription title="Description"/>
    <inheritancegraph visible="yes"/>
    <memberdecl>
      <publictypes title="Types"/>
      <publicmethods title="Constructors, operators and member functions"/>
      <publicstaticmethods title="Static member functions"/>
      <publicattributes title="Fields"/>
      <friends title="Binary operators"/>
    </memberdecl>
    <memberdef>
      <typedefs title="Types in detail"/>
      <constructors title="Constructors in detail"/>
      <functions title="Member functions in detail"/>
      <related title="Binary operators in detail"/>
      <variables title="Fields in detail"/>
    </memberdef>
  </class>
  <group>
    <detaileddescription title="Description"/>
    <memberdecl>
      <typedefs title="Types"/>
      <classes visible="yes" title="Classes and structs"/>
      <defines title="Macros"/>
      <membergroups visible="yes"/>
      <functions title="Functions"/>
    </memberdecl>
    <memberdef>
      <typedefs title="Types in detail"/>
      <defines title="Macros in detail"/>
      <functions title="Functions in detail"/>
    </memberdef>
  </group>
</doxygenlayout>
