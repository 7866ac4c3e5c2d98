/* The Sconce runtime: loads an exported level and draws it with OpenGL 4.5.
 *
 * Units are the level's: inches, with +X forward, +Y left and +Z up. Angles are pitch, yaw and roll in degrees, and
 * positive pitch looks down. A call that fails returns NULL or 0, and sconce_last_error says why.
 */
#ifndef SCONCE_H
#define SCONCE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define SCONCE_API __attribute__((visibility("default")))

/* A loaded package. It never changes, so any number of threads and renderers may share it. */
typedef struct sconce_level sconce_level;

/* Draws one level. Every call on it needs the OpenGL context current that it was made in. */
typedef struct sconce_renderer sconce_renderer;

typedef struct sconce_camera {
    double position[3];
    double angles[3];
    double fov; /* Horizontal, in degrees. */
} sconce_camera;

/* Finds an OpenGL function, as glfwGetProcAddress and eglGetProcAddress do. */
typedef void (*(*sconce_gl_loader)(const char* name))(void);

/* Why this thread's last failed call failed. The text is valid until its next call. */
SCONCE_API const char* sconce_last_error(void);

/* Neither needs OpenGL. `bytes` is not kept. Free the result with sconce_level_free. */
SCONCE_API sconce_level* sconce_level_load_file(const char* path);
SCONCE_API sconce_level* sconce_level_load_memory(const void* bytes, size_t size);

/* Takes NULL too. Renderers of the level stay usable. */
SCONCE_API void sconce_level_free(sconce_level* level);

/* The player start, or else a view of the whole level in a picture `aspect` times as wide as high. */
SCONCE_API int sconce_level_start_camera(const sconce_level* level, double aspect, sconce_camera* camera);

/* The bounced and sky light at a point, for lighting a model there: red, green and blue on surfaces that face +X, -X,
 * +Y, -Y, +Z and -Z. Fails inside solids, and far from all surfaces. */
SCONCE_API int sconce_level_ambient_cube(const sconce_level* level, const double position[3], float cube[18]);

/* Copies the level to the GPU. Not to be called on two threads at once. Free the result with sconce_renderer_free. */
SCONCE_API sconce_renderer* sconce_renderer_create(const sconce_level* level, sconce_gl_loader loader);

/* Takes NULL too. */
SCONCE_API void sconce_renderer_free(sconce_renderer* renderer);

/* Fixes the factor on linear light. 0, the default, makes it automatic. */
SCONCE_API int sconce_renderer_set_exposure(sconce_renderer* renderer, float exposure);

/* Turns the lights of that name on or off. Fails if none is dynamic or was baked to switch. */
SCONCE_API int sconce_renderer_switch_light(sconce_renderer* renderer, const char* name, int on);

/* Draws a frame, `seconds` after the level started, into the lower left of `framebuffer`, which must not be
 * multisampled; 0 is the window. The values are sRGB-encoded. It sets the viewport and leaves other OpenGL state at
 * its defaults. */
SCONCE_API int sconce_renderer_draw(sconce_renderer* renderer, const sconce_camera* camera, double seconds,
                                    unsigned framebuffer, int width, int height);

#ifdef __cplusplus
}
#endif

#endif
