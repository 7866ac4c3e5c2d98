/* Walks through a package. It is also the example of embedding the runtime: it uses GLFW, sconce.h and nothing else. */

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <math.h>
#include <sconce.h>
#include <stdio.h>
#include <string.h>

static const char usage[] =
    "Usage: sconce-player PACKAGE\n\n"
    "The mouse looks, W A S D walk, Shift runs and Space jumps. 1 to 5 choose the quality, and Esc quits.\n"
    "Outputs are printed as they fire.\n";

static int held(GLFWwindow* window, int key) {
    return glfwGetKey(window, key) == GLFW_PRESS;
}

static int walk(GLFWwindow* window, sconce_world* world, sconce_camera* camera, double seconds) {
    double x = 0;
    double y = 0;
    if (glfwGetWindowAttrib(window, GLFW_FOCUSED)) glfwGetCursorPos(window, &x, &y);
    glfwSetCursorPos(window, 0, 0);
    camera->angles[0] = fmax(-89, fmin(89, camera->angles[0] + y * 0.15));
    camera->angles[1] -= x * 0.15;

    const double yaw = camera->angles[1] * acos(-1) / 180;
    const double ahead = held(window, GLFW_KEY_W) - held(window, GLFW_KEY_S);
    const double left = held(window, GLFW_KEY_A) - held(window, GLFW_KEY_D);
    const double speed = (held(window, GLFW_KEY_LEFT_SHIFT) ? 320 : 190) / fmax(hypot(ahead, left), 1);
    const double velocity[2] = {(ahead * cos(yaw) - left * sin(yaw)) * speed,
                                (ahead * sin(yaw) + left * cos(yaw)) * speed};
    return sconce_world_walk(world, seconds, velocity, held(window, GLFW_KEY_SPACE), camera->position);
}

static void print_outputs(sconce_world* world) {
    sconce_output output;
    while (sconce_world_next_output(world, &output)) {
        const char* name = sconce_entity_value(world, output.entity, "targetname");
        if (!name || !*name) name = sconce_entity_value(world, output.entity, "classname");
        printf("%7.2f  %s %s\n", output.time, name ? name : "", output.name);
        fflush(stdout);
    }
}

/* Shows a black window while the first frame compiles its shaders. Returns whether OpenGL is Mesa's software. */
static int greet_opengl(GLFWwindow* window) {
    enum { color_buffer_bit = 0x4000, renderer_name = 0x1F01 };
    ((void (*)(unsigned))glfwGetProcAddress("glClear"))(color_buffer_bit);
    glfwSwapBuffers(window);
    const char* name = ((const char* (*)(unsigned))glfwGetProcAddress("glGetString"))(renderer_name);
    return name && strstr(name, "llvmpipe");
}

static int play(GLFWwindow* window, const sconce_level* level) {
    sconce_world* world = sconce_world_create(level);
    sconce_renderer* renderer = sconce_renderer_create(level, glfwGetProcAddress);
    sconce_camera camera;
    int ok = world && renderer && sconce_level_start_camera(level, 16.0 / 9, &camera);

    if (ok && greet_opengl(window)) sconce_renderer_set_preset(renderer, 1); /* Low. */
    while (ok && !glfwWindowShouldClose(window) && !held(window, GLFW_KEY_ESCAPE)) {
        const double seconds = fmin(glfwGetTime(), 0.5);
        glfwSetTime(0);
        ok = walk(window, world, &camera, seconds);
        print_outputs(world);
        for (int preset = 0; preset < 5; ++preset) {
            if (held(window, GLFW_KEY_1 + preset)) sconce_renderer_set_preset(renderer, preset);
        }

        int width = 0;
        int height = 0;
        glfwGetFramebufferSize(window, &width, &height);
        if (ok && width > 0 && height > 0) {
            /* A game draws its own objects after the first stage, and its view model after the second. */
            ok = sconce_renderer_draw_scene(renderer, world, &camera, width, height, NULL) &&
                 sconce_renderer_draw_blur(renderer, NULL) && sconce_renderer_finish(renderer, 0);
        }
        glfwSwapBuffers(window);
        glfwPollEvents();
    }
    if (!ok) fprintf(stderr, "%s\n", sconce_last_error());
    sconce_renderer_free(renderer);
    sconce_world_free(world);
    return ok;
}

static GLFWwindow* open_window(const char* title) {
    if (!glfwInit()) return NULL;
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 5);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    GLFWwindow* window = glfwCreateWindow(1280, 720, title, NULL, NULL);
    if (!window) return NULL;
    glfwMakeContextCurrent(window);
    glfwSetInputMode(window, GLFW_CURSOR, GLFW_CURSOR_DISABLED);
    glfwSetInputMode(window, GLFW_STICKY_KEYS, GLFW_TRUE);
    glfwPollEvents();
    glfwSetCursorPos(window, 0, 0);
    return window;
}

int main(int argc, char** argv) {
    if (argc == 2 && (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0)) return fputs(usage, stdout) < 0;
    if (argc == 2 && strcmp(argv[1], "--version") == 0) return puts("sconce-player " SCONCE_VERSION) < 0;
    if (argc != 2 || argv[1][0] == '-') {
        fputs(usage, stderr);
        return 2;
    }
    sconce_level* level = sconce_level_load_file(argv[1]);
    if (!level) {
        fprintf(stderr, "%s\n", sconce_last_error());
        return 1;
    }
    GLFWwindow* window = open_window(argv[1]);
    if (!window) fputs("sconce-player needs a display with OpenGL 4.5.\n", stderr);
    const int ok = window && play(window, level);
    sconce_level_free(level);
    glfwTerminate();
    return !ok;
}
