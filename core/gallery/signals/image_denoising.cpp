#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/gallery/kinds.h"
#include "core/gallery/signals/denoising.h"
#include "core/gallery/signals/fields.h"
#include "core/gallery/signals/heat_charts.h"
#include "core/linalg/random.h"

namespace admm {
namespace {

struct ImageSettings {
    Fields in;
    std::optional<std::string> file =
        dataField(in, "A PNG or JPEG of your own. Without one: a drawing with noise.");
    bool scaleDown = in.flag("scale_down", "scale down", false,
                             "Shrink an image of your own that is past 1024 × 1024 pixels until it fits.");
    Fields generated = withoutData(in);
    int size = generated.integer("size", "side", 96, {16, 512, true}, {2, limits::imageSide},
                                 "The width and the height in pixels.");
    double noise = generated.number("noise", "noise", 0.1, {0, 0.5}, {0, 1e3},
                                    "The standard deviation of the noise. Black is 0 and white is 1.");
    double lambda = in.number("lambda", "$λ$", 0.1, {1e-3, 1, true}, {0, 1e6}, "The weight of the penalty.");
    int seed = seedField(generated);
};

/// A house under the sun, on the unit square.
double houseGray(double across, double down) {
    const auto within = [&](double left, double right, double top, double bottom) {
        return across > left && across < right && down > top && down < bottom;
    };
    if (within(0.22, 0.34, 0.62, 0.85) || within(0.42, 0.54, 0.58, 0.7))
        return 0.15;
    if (within(0.14, 0.62, 0.5, 0.85))
        return 0.85;
    if (down <= 0.5 && down > 0.2 + std::abs(across - 0.38))
        return 0.2;
    if (std::hypot(across - 0.78, down - 0.22) < 0.13)
        return 0.95;
    return down > 0.78 ? 0.35 : 0.6;
}

Matrix noisyImage(const ImageSettings& spec, Context& context) {
    if (spec.file) {
        const auto image = context.files().image(*spec.file, spec.scaleDown, context.progress);
        if (image->gray.size() < 2)
            throw InputError(*spec.file, image->gray.size() == 0 ? "the image has no pixels"
                                                                 : "the image has only one pixel");
        context.tell(image->notes);
        return image->gray;
    }
    const int side = spec.size;
    Matrix image = spec.noise * Random(spec.seed).normals(side, side);
    for (int column = 0; column < side; ++column)
        for (int row = 0; row < side; ++row)
            image(row, column) += houseGray((column + 0.5) / side, (row + 0.5) / side);
    return image;
}

Model buildImageDenoising(const ImageSettings& spec, Context& context) {
    const Matrix image = noisyImage(spec, context);
    const Grid grid{image.rows(), image.cols()};
    const Vector s = Eigen::Map<const Vector>(image.data(), image.size());
    return {denoisingProblem(s, Operator::differences(grid), spec.lambda, denoisedGrid),
            [noisy = matrixChart("noisy", s, grid, Shading::gray, {0, 1}), grid](const Frame& frame) {
                Figure figure{"The recovered image"};
                figure.charts.push_back(noisy);
                figure.charts.push_back(matrixChart("$x_k$", frame.z.x, grid, Shading::gray, {0, 1}));
                return figure;
            }};
}

} // namespace

ProblemKind kinds::imageDenoising() {
    return {.kind = {"image_denoising", "Image denoising",
                     "Total variation in two dimensions flattens the noise and keeps the edges. The $x$-step "
                     "couples every pixel, yet one cosine transform solves it for any $β$.",
                     describe<ImageSettings>()},
            .family = "Signals and images",
            .formula = "minimize $½‖x − s‖^2 + λ‖Dx‖_1$",
            .split =
                "$f = ½‖x − s‖^2$, $g = λ‖y‖_1$\n$A = D$ (differences down and across), $B = −I$, $b = 0$",
            .build = fromSettings(buildImageDenoising),
            .defaults = kktDefaults(4, 1e-3),
            .reads = ProblemKind::Reads::image,
            .automatic = {.iterations = 2000}};
}

} // namespace admm
