package org.intrica.core.jars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DeclaredExtensionsTest {
    private static final String STEP = "<extension point='org.intrica.api.steps'><step class='lab.Clip'/></extension>";

    private static DeclaredExtensions read(String xml, Charset charset) throws IOException {
        return new DeclaredExtensions(new ByteArrayInputStream(xml.getBytes(charset)));
    }

    private static DeclaredExtensions plugin(String content) throws IOException {
        return read("<plugin>" + content + "</plugin>", StandardCharsets.UTF_8);
    }

    private static void refused(String xml, String reason) {
        String message = assertThrows(IOException.class, () -> read(xml, StandardCharsets.ISO_8859_1)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void soundDeclarationsHaveNoSlip() throws IOException {
        DeclaredExtensions declared = plugin(STEP + """
                <extension point='org.eclipse.ui.views'><category/><view class='lab.View:data'/></extension>
                <extension point='org.other.steps'><any class='org.other.Any'/></extension>
                <extension-point id='own'/><extension point='own'/>""");
        assertEquals(Optional.empty(), declared.slip());
        assertEquals(List.of("lab.Clip", "lab.View"), declared.classes());
    }

    @Test
    void aFileIsReadAsEditorsSaveIt() throws IOException {
        String xml = "<?xml version='1.0'?>\r\n<?eclipse?>\r\n<plugin>" + STEP + "</plugin>\r\n<!-- µ -->";
        assertEquals(List.of("lab.Clip"), read("\uFEFF" + xml, StandardCharsets.UTF_8).classes());
        assertEquals(List.of("lab.Clip"), read(xml, StandardCharsets.UTF_16).classes());
    }

    @Test
    void aFileThatEquinoxWouldDropIsRefusedWithTheCause() {
        refused("<plugin>" + STEP + "</plugin>\n" + STEP, "not well-formed at line 2");
        refused("<plugin name='µV'/>", "not saved as UTF-8");
        refused("", "not well-formed");
        refused(STEP, "all must lie within <plugin>");
    }

    @Test
    void aSlipIsNamedAndCostsOnlyItsOwnPart() throws IOException {
        for (Map.Entry<String, String> slip : Map.of(
                STEP.replace("extension", "extention"), "has <extention> where",
                STEP.replace("point", "id"), "without point",
                STEP.replace("org.intrica.api.", ""), "Did you mean 'org.intrica.api.steps'?",
                STEP.replace("api.", ""), "Did you mean 'org.intrica.api.steps'?").entrySet()) {
            DeclaredExtensions alone = plugin(slip.getKey());
            assertTrue(alone.slip().orElseThrow().contains(slip.getValue()), alone.slip().toString());
            assertFalse(alone.takesEffect());
            assertTrue(plugin(slip.getKey() + STEP).takesEffect());
        }
    }

    @Test
    void anElementOfAnotherPointIsASlip() throws IOException {
        assertEquals(Optional.of("its plugin.xml has <model> in org.intrica.api.steps, which takes <step>"),
                plugin(STEP.replace("<step ", "<model ")).slip());
    }
}
