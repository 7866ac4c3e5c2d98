#include "runtime/handles.h"

#include <cstring>

#include "entities/base/diagnostics.h"
#include "entities/base/failure.h"
#include "viewport/graphics.h"

namespace sconce {
namespace {

thread_local std::string last_error;
thread_local sconce_error last_code = SCONCE_ERROR_NONE;

template <typename Kind>
bool is(const std::exception& error) {
    return dynamic_cast<const Kind*>(&error) != nullptr;
}

}  // namespace

void note_failure() noexcept {
    try {
        throw;
    } catch (const std::exception& error) {
        last_error = describe_failure(error);
        last_code = is<std::invalid_argument>(error) ? SCONCE_ERROR_ARGUMENT
                    : is<InputError>(error)          ? SCONCE_ERROR_PACKAGE
                    : is<GraphicsError>(error)       ? SCONCE_ERROR_GRAPHICS
                    : is<NotFound>(error)            ? SCONCE_ERROR_NOT_FOUND
                                                     : SCONCE_ERROR_OTHER;
    } catch (...) {
        last_error = "an unknown failure";
        last_code = SCONCE_ERROR_OTHER;
    }
}

glm::dvec3 given_vector(const double* numbers, const char* name) {
    const glm::dvec3 vector = glm::make_vec3(&given(numbers, name));
    if (!(glm::length(vector) < 1e12)) throw std::invalid_argument(std::string(name) + " is not finite");
    return vector;
}

void copy_ambient_cube(const Scene& scene, const double* position, std::optional<double> time, const Switched& switched,
                       float* cube) {
    const glm::dvec3 point = given_vector(position, "the position");
    const std::optional<AmbientCube> light = scene.volume ? scene.volume->at(point, time, switched) : std::nullopt;
    if (!light) throw NotFound("no sample of the irradiance volume sees that point");
    std::memcpy(&given(cube, "the cube"), light->data(), sizeof *light);
}

}  // namespace sconce

const char* sconce_last_error() {
    return sconce::last_error.c_str();
}

sconce_error sconce_last_error_code() {
    return sconce::last_code;
}
