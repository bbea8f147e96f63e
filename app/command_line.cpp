#include "app/command_line.h"

#include "app/commands.h"
#include "app/option_values.h"
#include "core/analysis/turntable.h"
#include "core/checks/checks.h"
#include "core/formats/registry.h"
#include "core/library/light_rigs.h"

#include <QFileInfo>

#include <CLI/CLI.hpp>

namespace burnish {
namespace {

constexpr const char* fileHelp = "A model, an MTL, a preset, a scene, or builtin:NAME";

/// Prints a command's footer as it is. Newer versions of CLI11 would wrap it, and its example could not be pasted.
class HelpFormatter : public CLI::Formatter {
public:
    std::string make_footer(const CLI::App* /*command*/) const override { return {}; }

    std::string make_help(const CLI::App* command, std::string name, CLI::AppFormatMode mode) const override
    {
        std::string help = Formatter::make_help(command, std::move(name), mode);
        if (mode == CLI::AppFormatMode::Sub) {
            return help;
        }
        help.erase(help.find_last_not_of(" \n") + 1);
        return help + "\n\n" + command->get_footer() + '\n';
    }
};

template <class Take>
CLI::Option* addText(CLI::App& command, const std::string& name, const std::string& type, const std::string& help,
                     Take take)
{
    const auto onValue = [take](const std::string& text) { take(QString::fromLocal8Bit(text.c_str())); };
    return command.add_option_function<std::string>(name, onValue, help)->type_name(type);
}

void addImporter(CLI::App& command, Request& request)
{
    addText(command, "--importer", "NAME", "burnish, or assimp to read the model through Assimp whatever its format",
            [&](const QString& text) { request.importer = parseImporter(text); });
}

CLI::Option* addFile(CLI::App& command, Request& request)
{
    return addText(command, "FILE", "", fileHelp, [&](const QString& file) { request.file = file; });
}

void addNamePairs(CLI::App& command, const std::string& name, const std::string& type, const std::string& help,
                  std::vector<Adjustments::NamePair>& pairs)
{
    const auto onValues = [&pairs, name](const std::pair<std::string, std::string>& texts) {
        if (texts.first.empty() || texts.second.empty()) {
            throw UsageError(QString("%1 needs two names that are not empty.").arg(name.c_str()));
        }
        pairs.emplace_back(QString::fromLocal8Bit(texts.first.c_str()), QString::fromLocal8Bit(texts.second.c_str()));
    };
    command.add_option_function<std::pair<std::string, std::string>>(name, onValues, help)
        ->type_name(type)
        ->trigger_on_parse();
}

void addMaterialOptions(CLI::App& command, Adjustments& adjustments)
{
    addNamePairs(command, "--assign", "PART MATERIAL",
                 "Gives a part or a piece a material, which is made if it is new; repeatable", adjustments.assignments);
    addNamePairs(command, "--rename", "OLD NEW", "Renames a material; repeatable", adjustments.renames);
    command.add_flag("--remove-unused", adjustments.removesUnused, "Removes the materials that no face uses");
    addText(command, "--material", "NAME",
            "The materials that --preset, --recolor and --set change, by name or with * and ?; without it, all that "
            "are assigned",
            [&](const QString& name) { adjustments.material = name; });
    addText(command, "--where", "FIELD=VALUE",
            "Picks the materials that have this value, or a colour within one level of it; repeatable",
            [&](const QString& text) { adjustments.conditions.push_back(parseFieldSetting(text, "--where")); })
        ->trigger_on_parse();
    addText(command, "--preset", "NAME_OR_FILE", "A preset of the library, or a .bmat file, to apply",
            [&](const QString& name) { adjustments.preset = name; });
    addText(command, "--recolor", "COLOR", "Gives a material that colour, and keeps the detail of its diffuse map",
            [&](const QString& text) { adjustments.newColor = parseNewColor(text); });
    addText(command, "--set", "FIELD=VALUE", "Changes a material field, or maps.SLOT.FIELD; repeatable",
            [&](const QString& text) { adjustments.settings.push_back(parseFieldSetting(text)); })
        ->trigger_on_parse();
}

void addRig(CLI::App& command, Adjustments& adjustments)
{
    addText(command, "--rig", "NAME_OR_FILE",
            "The lights, environment, background and ground: a .bscene, one of your rigs, or " +
                builtInRigKeys().join(", ").toStdString(),
            [&](const QString& name) { adjustments.rig = name; });
}

void addPaneOptions(CLI::App& command, Adjustments& adjustments)
{
    addText(command, "--shading", "A[,B...]",
            "For each pane, a .glsl file or a convention: " + conventionKeys().join(", ").toStdString(),
            [&](const QString& text) { adjustments.panes = parsePanes(text); });
    addText(command, "--layout", "NAME", "single, side-by-side, grid, wipe or difference",
            [&](const QString& text) { adjustments.layout = parseLayout(text); });
    addRig(command, adjustments);
    addText(command, "--color-rule", "NAME", "Shows a URDF in the colours of rviz, gazebo or pybullet",
            [&](const QString& text) { adjustments.colorRule = parseColorRule(text); });
}

CLI::App& addBareCommand(CLI::App& program, Request& request, const std::string& name, const std::string& help,
                         const std::string& example, ExitStatus (*run)(const Request&))
{
    CLI::App& command = *program.add_subcommand(name, help);
    command.footer("Example:\n  burnish " + name + ' ' + example);
    command.callback([&request, run] {
        request.command = run;
        request.needsDisplay = false;
    });
    return command;
}

CLI::App& addCommand(CLI::App& program, Request& request, const std::string& name, const std::string& help,
                     const std::string& example, ExitStatus (*run)(const Request&))
{
    CLI::App& command = addBareCommand(program, request, name, help, example, run);
    addFile(command, request)->required();
    addImporter(command, request);
    addMaterialOptions(command, request.adjustments);
    return command;
}

void addSize(CLI::App& command, Request& request)
{
    addText(command, "--size", "WxH", "The whole picture, in pixels (1280x720)",
            [&](const QString& text) { request.picture.size = parseSize(text); });
}

void addProbe(CLI::App& program, Request& request)
{
    CLI::App& probe = addCommand(program, request, "probe", "Explains one pixel of FILE's picture, light by light",
                                 "chair.obj 640 300 --shading phong,blinn-phong", runProbe);
    probe.add_option("X", request.pixel.rx(), "The pixel's column, from the left")->required();
    probe.add_option("Y", request.pixel.ry(), "Its row, from the top")->required();
    addPaneOptions(probe, request.adjustments);
    addSize(probe, request);
    probe.add_flag("--json", request.json, "Prints JSON");
}

void addRender(CLI::App& program, Request& request)
{
    CLI::App& render = addCommand(program, request, "render", "Draws FILE into a PNG, without a display",
                                  "chair.obj -o chair.png --shading phong,blinn-phong --set shininess=80", runRender);
    addPaneOptions(render, request.adjustments);
    addText(render, "-o,--output", "OUT.png", "The picture to write; a turntable can also be a .webp",
            [&](const QString& path) { request.output = parsePicturePath(path); })
        ->required();
    addSize(render, request);
    addText(render, "--sweep", "FIELD=V1,V2,...", "Makes a contact sheet, with a column for each value",
            [&](const QString& text) { request.picture.sweep = parseSweep(text); });
    render
        .add_option("--turntable", request.turntableFrames,
                    "Draws one turn in N frames, as OUT-001.png and so on, or as an animated .webp")
        ->type_name("N")
        ->check(CLI::Range(1, mostTurntableFrames).description(""));
    addText(render, "--term", "NAME", "Shows ambient, diffuse, specular, emissive, reflection or normals alone",
            [&](const QString& text) { request.adjustments.term = parseTerm(text); });
    addText(render, "--gain", "N", "Multiplies a difference, by 1 to 255",
            [&](const QString& text) { request.adjustments.gain = parseGain(text); });
    addText(render, "--samples", "N", "Samples for each pixel; 1 takes its centre (16)",
            [&](const QString& text) { request.picture.samples = parseSamples(text); });
    render.add_flag("--transparent", request.picture.transparent, "Leaves the background out");
    render.add_flag("--caption", request.showsCaption, "Writes the scene's caption below the panes");
    render.add_flag("--equations", request.showsEquations, "Writes each pane's equation below the panes");
}

void addInfo(CLI::App& program, Request& request)
{
    CLI::App& info = addCommand(program, request, "info", "Prints FILE's size, materials, parts and import report",
                                "chair.obj --json", runInfo);
    addPaneOptions(info, request.adjustments);
    info.add_flag("--pieces", request.listsPieces, "Splits each part into its connected pieces");
    info.add_flag("--json", request.json, "Prints JSON");
}

void addOutput(CLI::App& command, Request& request)
{
    addText(command, "-o,--output", "OUT",
            "The file to write: ." + extensionsWhere(&Format::exports).join(", .").toStdString(),
            [&](const QString& path) { request.output = parseExportPath(path); })
        ->required();
}

void addMatch(CLI::App& program, Request& request)
{
    CLI::App& match =
        addCommand(program, request, "match", "Fits FILE's materials, so that one renderer shows what another did",
                   "chair.obj --from opengl --to threejs -o chair-threejs.obj", runMatch);
    const auto addPane = [&](const char* option, std::size_t index, const char* help) {
        addText(match, option, "CONVENTION", help, [&request, option, index](const QString& text) {
            request.adjustments.panes.resize(2, paneFor("phong"));
            request.adjustments.panes[index] = parsePane(option, text);
        })->required();
    };
    addPane("--from", 0, "The convention or the .glsl file under which the materials look right");
    addPane("--to", 1, "The one to fit them for");
    addRig(match, request.adjustments);
    addOutput(match, request);
}

CLI::Option* addFiles(CLI::App& command, Request& request)
{
    const auto onFiles = [&request](const std::vector<std::string>& files) {
        for (const std::string& file : files) {
            request.files << QString::fromLocal8Bit(file.c_str());
        }
    };
    return command
        .add_option_function<std::vector<std::string>>("FILE", onFiles,
                                                       "Models, MTLs, presets, scenes, or folders of them")
        ->type_name("");
}

void addEdit(CLI::App& program, Request& request)
{
    CLI::App& edit =
        addBareCommand(program, request, "edit", "Writes its options' changes back into each FILE, or into its MTL",
                       "chair.obj --material legs --set diffuse=#d4af37", runEdit);
    addFiles(edit, request)->required();
    addImporter(edit, request);
    addMaterialOptions(edit, request.adjustments);
    edit.add_flag("--dry-run", request.isDryRun, "Prints a unified diff, and writes nothing");
}

void addCheck(CLI::App& program, Request& request)
{
    CLI::App& check = addBareCommand(program, request, "check", "Says what is wrong with the materials of each FILE",
                                     "chair.obj --for threejs,vtk --fix", runCheck);
    addFiles(check, request);
    addImporter(check, request);
    addText(check, "--for", "A[,B...]",
            "Also says what the loaders of these will get wrong: " + knownChecks().conventions.join(", ").toStdString(),
            [&](const QString& text) { request.renderers = parseRenderers(text); });
    addText(check, "--fix", "[ID,...]",
            "Mends the findings with these ids in place, or without any, all that have a remedy",
            [&](const QString& text) {
                // No id has a dot or a slash, so such a word or a folder's name is a FILE after a bare --fix.
                const bool isFolder = QFileInfo(text).isDir() && text != "all" && !knownChecks().ids.contains(text);
                const bool isFile = text.contains('.') || text.contains('/') || isBuiltIn(text) || isFolder;
                request.fixes = parseCheckIds(isFile ? QString() : text, "--fix");
                request.files << (isFile ? QStringList{text} : QStringList());
            })
        ->expected(0, 1);
    addText(check, "--ignore", "ID[,ID...]", "Neither lists nor mends the findings with these ids; repeatable",
            [&](const QString& text) {
                request.ignored << (text.isEmpty() ? QStringList() : parseCheckIds(text, "--ignore"));
            })
        ->trigger_on_parse();
    addText(check, "--fail-on", "SEVERITY", "error, or warning to fail on any finding (warning)",
            [&](const QString& text) { request.failsOn = parseSeverity(text); });
    check.add_flag("--json", request.json, "Prints JSON");
}

void addExport(CLI::App& program, Request& request)
{
    CLI::App& command = addCommand(program, request, "export", "Writes FILE in the format that OUT's extension picks",
                                   "chair.obj -o chair.glb --set shininess=80", runExport);
    addPaneOptions(command, request.adjustments);
    addOutput(command, request);
    addText(command, "--up", "AXIS", "The axis that points up in an exported model, such as y or z",
            [&](const QString& text) { request.up = parseAxis(text); });
    command.add_flag("--pack", request.packsImages, "Puts a preset's images inside it");
    command.add_flag("--no-lights", request.omitsLights, "Leaves the lights out of MuJoCo's .xml");
}

void defineProgram(CLI::App& program, Request& request)
{
    program.name("burnish");
    program.formatter(std::make_shared<HelpFormatter>());
    program.description("Edits Phong and Blinn-Phong materials. Without a command, it opens the editor.");
    program.footer("Example:\n  burnish chair.obj --shading opengl,threejs");
    program.set_version_flag("--version", "burnish " BURNISH_VERSION);
    program.require_subcommand(0, 1);
    addFile(program, request);
    addImporter(program, request);
    addPaneOptions(program, request.adjustments);
    addText(program, "--viewport", "NAME", "opengl, or copy for a machine without a GPU; it is remembered",
            [&](const QString& text) { request.presenter = parsePresenter(text); });

    addRender(program, request);
    addInfo(program, request);
    addProbe(program, request);
    addEdit(program, request);
    addExport(program, request);
    addCheck(program, request);
    addMatch(program, request);
    addBareCommand(program, request, "presets", "Lists the library's presets", "--json", runPresets)
        .add_flag("--json", request.json, "Prints JSON");
}

CommandHelp helpOf(const CLI::App& command, const QString& name)
{
    const auto text = QString::fromStdString;
    CommandHelp help{name, text(command.get_description()), text(command.get_footer()).section('\n', 1).trimmed()};
    for (const CLI::Option* option : command.get_options()) {
        const QString names = text(option->get_name(true, true));
        const QString value = option->get_expected_max() > 0 ? text(option->get_type_name()) : QString();
        if (option != command.get_help_ptr()) {
            help.arguments.push_back({option->nonpositional() ? names.split(',') : QStringList(),
                                      option->nonpositional() ? value : names, text(option->get_description()),
                                      option->get_required()});
        }
    }
    return help;
}

} // namespace

std::vector<CommandHelp> describeCommands()
{
    Request unused;
    CLI::App program;
    defineProgram(program, unused);
    std::vector<CommandHelp> commands{helpOf(program, {})};
    for (const CLI::App* command : std::as_const(program).get_subcommands({})) {
        commands.push_back(helpOf(*command, QString::fromStdString(command->get_name())));
    }
    return commands;
}

std::optional<Request> parseCommandLine(int argc, char** argv)
{
    Request request{.command = runEditor, .needsDisplay = true};
    CLI::App program;
    program.allow_windows_style_options(false); // A path may start with a slash there too.
    defineProgram(program, request);
    try {
        program.parse(argc, argv);
    } catch (const CLI::Success& done) {
        program.exit(done);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        throw UsageError(QString::fromLocal8Bit(error.what()));
    }
    if (!request.needsDisplay && program.count("FILE") > 0) {
        throw UsageError("The command must come before FILE.");
    }
    return request;
}

} // namespace burnish
