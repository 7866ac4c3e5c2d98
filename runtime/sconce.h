/* The Sconce runtime: loads an exported level and draws it with OpenGL 4.5.
 *
 * Units are the level's: inches, with +X forward, +Y left and +Z up. Angles are pitch, yaw and roll in degrees, and
 * positive pitch looks down. A call that fails returns NULL or 0, and sconce_last_error says why. Names ignore
 * letter case. No pointer that is passed in is kept.
 */
#ifndef SCONCE_H
#define SCONCE_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define SCONCE_API __attribute__((visibility("default")))
#define SCONCE_VERSION "0.3.0"

/* A loaded package. It never changes, so any number of threads and renderers may share it. */
typedef struct sconce_level sconce_level;

/* A level as it runs: its entities, its logic and its player. It needs no OpenGL. Use it on one thread at a time. */
typedef struct sconce_world sconce_world;

/* Draws one level, and any world of that level. Every call on it needs the OpenGL context current that it was made in.
 */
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

typedef enum sconce_error {
    SCONCE_ERROR_NONE = 0,      /* No call has failed on this thread. */
    SCONCE_ERROR_ARGUMENT = 1,  /* Null, out of range, or a call out of order. */
    SCONCE_ERROR_PACKAGE = 2,   /* Missing, cut off, altered or too new. */
    SCONCE_ERROR_GRAPHICS = 3,  /* No OpenGL 4.5, or a picture that is too large. */
    SCONCE_ERROR_NOT_FOUND = 4, /* Nothing has that name, or is at that place. */
    SCONCE_ERROR_OTHER = 5      /* Such as a lack of memory. */
} sconce_error;

SCONCE_API sconce_error sconce_last_error_code(void);

/* Levels */

/* Neither needs OpenGL. `bytes` is not kept. Free the result with sconce_level_free. */
SCONCE_API sconce_level* sconce_level_load_file(const char* path);
SCONCE_API sconce_level* sconce_level_load_memory(const void* bytes, size_t size);

/* Takes NULL too. Worlds and renderers of the level stay usable. */
SCONCE_API void sconce_level_free(sconce_level* level);

/* The player start, or else a view of the whole level in a picture `aspect` times as wide as high. */
SCONCE_API int sconce_level_start_camera(const sconce_level* level, double aspect, sconce_camera* camera);

/* The bounced and sky light at a point, for lighting a model there: red, green and blue on surfaces that face +X, -X,
 * +Y, -Y, +Z and -Z. Fails inside solids, and far from all surfaces. */
SCONCE_API int sconce_level_ambient_cube(const sconce_level* level, const double position[3], float cube[18]);

/* Worlds */

/* Names an entity of one world. 0 is none. */
typedef unsigned sconce_entity;

/* Starts the level, with the player at the player start if it has one. Free the result with sconce_world_free. */
SCONCE_API sconce_world* sconce_world_create(const sconce_level* level);

/* Takes NULL too. */
SCONCE_API void sconce_world_free(sconce_world* world);

/* Puts the player's eye at `eye`, unless that is NULL, and runs the logic for up to an hour, in ticks of 0.01 s. */
SCONCE_API int sconce_world_step(sconce_world* world, double seconds, const double eye[3]);

/* The same for a game with no physics of its own: the player walks from `eye` under gravity, wishing for `velocity`
 * along X and Y, and `eye` is set to where it ends. */
SCONCE_API int sconce_world_walk(sconce_world* world, double seconds, const double velocity[2], int jump,
                                 double eye[3]);

/* Sends an input, as a wire would. `parameter` may be NULL. Fails if `target` names nothing. */
SCONCE_API int sconce_world_send(sconce_world* world, const char* target, const char* input, const char* parameter,
                                 double delay);

/* Fires an output of an entity, such as one of a class that only the game knows. */
SCONCE_API int sconce_world_fire(sconce_world* world, sconce_entity entity, const char* output);

typedef struct sconce_output {
    double time; /* Seconds since the start. */
    sconce_entity entity;
    const char* name; /* Valid until the next call of sconce_world_next_output. */
} sconce_output;

/* The oldest output that has fired and was not yet heard, wired or not; 0 if there is none. Call it each frame: only
 * the last few thousand are kept. */
SCONCE_API int sconce_world_next_output(sconce_world* world, sconce_output* output);

/* Holds the weight of the grades that `target` names, from 0 to 1. A negative one hands it back to the level. */
SCONCE_API int sconce_world_set_grade_weight(sconce_world* world, const char* target, float weight);

/* As sconce_level_ambient_cube, with the lights as they are now. */
SCONCE_API int sconce_world_ambient_cube(const sconce_world* world, const double position[3], float cube[18]);

/* The first entity after `after` with that name or, if none has it, of that class. `target` may end in a star; NULL
 * matches all. Start with 0; 0 comes back at the end. */
SCONCE_API sconce_entity sconce_world_find(const sconce_world* world, const char* target, sconce_entity after);

/* The value of a key as it was typed, and the name of each key in turn. Both last as long as the world. */
SCONCE_API const char* sconce_entity_value(const sconce_world* world, sconce_entity entity, const char* key);
SCONCE_API const char* sconce_entity_key(const sconce_world* world, sconce_entity entity, size_t index);

/* Props, dynamic lights and named brush entities move, with all that is attached to them. Baked light does not. */
SCONCE_API int sconce_entity_get_pose(const sconce_world* world, sconce_entity entity, double position[3],
                                      double angles[3]);
SCONCE_API int sconce_entity_set_pose(sconce_world* world, sconce_entity entity, const double position[3],
                                      const double angles[3]);

/* The number of an entity that the game added may then be given out again. */
SCONCE_API int sconce_entity_remove(sconce_world* world, sconce_entity entity);

typedef struct sconce_light {
    double position[3];
    double angles[3];
    float color[3]; /* Linear. 1 shows a texture at its own colour, 100 units away. */
    float range;
    float inner_cone; /* Degrees from edge to edge. */
    float outer_cone; /* 0 makes it a point light. */
    int shadow_size;  /* 0, 256, 512 or 1024. */
} sconce_light;

SCONCE_API sconce_entity sconce_world_add_light(sconce_world* world, const sconce_light* light);

/* `model` is the `model` key of any prop_dynamic of the level, be it a hidden one. */
SCONCE_API sconce_entity sconce_world_add_prop(sconce_world* world, const char* model, const double position[3],
                                               const double angles[3], double scale);

/* Renderers */

/* Copies the level to the GPU. Not to be called on two threads at once. Free the result with sconce_renderer_free. */
SCONCE_API sconce_renderer* sconce_renderer_create(const sconce_level* level, sconce_gl_loader loader);

/* Takes NULL too. */
SCONCE_API void sconce_renderer_free(sconce_renderer* renderer);

/* Fixes the factor on linear light. 0, the default, makes it automatic. */
SCONCE_API int sconce_renderer_set_exposure(sconce_renderer* renderer, float exposure);

/* From 0 (potato) to 4 (insane). The default is 3 (high). */
SCONCE_API int sconce_renderer_set_preset(sconce_renderer* renderer, int preset);

/* Where a game draws its own objects between the stages of a frame.
 *
 * Colour is RGBA16F and holds linear light before exposure; write an alpha of 0. Depth is a float and is reversed: 1 at
 * one unit from the eye, 1/z beyond, and 0 for the sky. Draw with glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE) and
 * glDepthFunc(GL_GREATER). */
typedef struct sconce_canvas {
    unsigned framebuffer; /* It may be another after each stage. */
    int width;
    int height;
    float view_projection[16]; /* From the level to clip space, column by column. */
    float exposure;
} sconce_canvas;

/* A frame of a world, in three stages. Each leaves OpenGL's state as it found it, and `canvas` may be NULL.
 *
 * What is drawn after the scene is blurred with it. What is drawn after the blur, such as a view model, stays sharp.
 * The blur may be left out. The finish exposes, blooms and grades, and writes sRGB values into the lower left of
 * `framebuffer`, which must not be multisampled; 0 is the window. */
SCONCE_API int sconce_renderer_draw_scene(sconce_renderer* renderer, sconce_world* world, const sconce_camera* camera,
                                          int width, int height, sconce_canvas* canvas);
SCONCE_API int sconce_renderer_draw_blur(sconce_renderer* renderer, sconce_canvas* canvas);
SCONCE_API int sconce_renderer_finish(sconce_renderer* renderer, unsigned framebuffer);

/* Without a world: the level as it starts, with no logic. */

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
