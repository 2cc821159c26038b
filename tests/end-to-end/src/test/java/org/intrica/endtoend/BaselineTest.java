package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules for versions, names and schemas, on made-up releases. */
class BaselineTest {
    private static final String RELEASED = "class A\n    void f()\n";
    private static final String SCHEMA = """
            <schema><element name="step"><complexType mixed="true">
              <sequence><element ref="note" minOccurs="0" maxOccurs="unbounded"/></sequence>
              <attribute name="unit" type="string" use="optional"/>
              <attribute name="size" use="default" value="small"><simpleType><restriction base="string">
                <enumeration value="small"/><enumeration value="large"/></restriction></simpleType></attribute>
            </complexType></element></schema>""";

    @TempDir
    private Path folder;

    private static Map<String, Surface> release(String version, String text) {
        return Map.of("p", Surface.parse((version.isEmpty() ? "" : "version " + version + "\n") + text));
    }

    private Baseline baseline(String version) throws IOException {
        Baseline baseline = new Baseline(folder);
        assertEquals(List.of(), baseline.renew(release(version, RELEASED)));
        return baseline;
    }

    @Test
    void anAdditionNeedsAHigherMinorVersion() throws IOException {
        Baseline baseline = baseline("1.9.0");
        String more = RELEASED + "    void g()\n";
        List<String> advice = List.of("p: class A: void g() is new. Raise the package's version to 1.10.0.");
        assertEquals(advice, baseline.faultsOf(release("1.9.1", more)));
        assertEquals(advice, baseline.renew(release("1.9.1", more)));
        assertEquals(List.of(), baseline.faultsOf(release("1.10.0", more)));
        assertEquals(List.of(), baseline.faultsOf(release("1.9.0", RELEASED)));
        assertEquals(1, baseline.faultsOf(release("1.8.0", RELEASED)).size());
    }

    @Test
    void aBreakNeedsAHigherMajorVersionAndANewBaseline() throws IOException {
        Baseline baseline = baseline("1.0.0");
        List<String> advice = List.of("p: class A: void f() is gone. Undo that, or in a major release raise the "
                + "package's version to 2.0.0.");
        assertEquals(advice, baseline.renew(release("1.1.0", "class A")));
        assertEquals(advice, baseline.faultsOf(release("1.1.0", "class A")));
        assertEquals(1, baseline.faultsOf(release("2.0.0", "class A")).size());
        assertEquals(List.of(), baseline.renew(release("2.0.0", "class A")));
        assertEquals(List.of(), baseline.faultsOf(release("2.0.0", "class A")));
    }

    @Test
    void aPackageStaysExported() throws IOException {
        assertTrue(baseline("1.0.0").renew(Map.of()).get(0).startsWith("p is no longer exported"));
        assertEquals(Map.of("a", "1.2.0", "d", "2.0.0"), ProductJars.lastingIn("a;version=\"1.2.0\";uses:=\"x,y\", "
                + "b;version=\"1.0.0\";x-internal:=true,c;x-friends:=\"m,n\",d;version=\"2.0.0\""));
        assertThrows(AssertionError.class, () -> ProductJars.lastingIn("a"));
    }

    @Test
    void namesMayComeButNeitherGoNorBecomeRequired() throws IOException {
        Baseline baseline = baseline("");
        assertEquals(List.of(), baseline.faultsOf(release("", RELEASED + "    --more\nother\n    required --out")));
        assertEquals(1, baseline.renew(release("", "class A")).size());
        assertEquals(1, baseline.renew(release("", RELEASED + "    required --out")).size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name="unit"                    | name="units"                        | unit: string is gone
            use="optional"                 | use="required"                      | unit: string has become required
            type="string"                  | type="boolean"                      | unit: string is gone
            </sequence>                    | </sequence><attribute name="n" type="string" use="required"/> \
            | n: string is new and must be supplied
            </sequence>                    | <element ref="n"/></sequence>       | <n> is new and must be supplied
            minOccurs="0"                  | ''                                  | <note> has become required
            maxOccurs="unbounded"          | ''                                  | <note> may repeat is gone
            <enumeration value="large"/>   | ''                                  | size may be large is gone
            "default" value="small"        | "default" value="large"             | size defaults to small is gone
            mixed="true"                   | ''                                  | text is gone
            </sequence>                    | </sequence><attribute name="n" type="string"/> |
            </sequence>                    | <element ref="n" minOccurs="0"/></sequence>    |
            </restriction>                 | <enumeration value="huge"/></restriction>      |
            """)
    void aSchemaGoesOnAcceptingWhatItDid(String old, String replacement, String broken) throws IOException {
        assertTrue(SCHEMA.contains(old));
        assertEquals(broken == null ? List.of() : List.of("steps <step>: " + broken),
                new SurfaceChange(schema(SCHEMA), schema(SCHEMA.replace(old, replacement))).breaks());
    }

    private Surface schema(String text) throws IOException {
        Files.writeString(folder.resolve("plugin.xml"),
                "<plugin><extension-point id=\"steps\" schema=\"steps.exsd\"/></plugin>");
        Files.writeString(folder.resolve("steps.exsd"), text);
        return SchemaSurface.of(folder);
    }
}
