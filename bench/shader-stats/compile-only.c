// A Vulkan driver that only compiles. Mesa's driver for Radeons can pose as any card of theirs, but without the card it
// cannot record or run commands, which Dawn does as soon as it has a device. So this driver hands every call on to
// Mesa's, apart from the calls on command buffers, queues and fences, which succeed without doing anything.
//
// Build it with -DREAL_DRIVER='"path of libvulkan_radeon.so"'.

#include <dlfcn.h>
#include <fnmatch.h>
#include <stddef.h>
#include <stdint.h>

typedef void (*Function)(void);
typedef Function (*FindFunction)(void *owner, const char *name);

static const char *const SKIPPED[] = {
    "vkCmd*",          "vkQueue*",         "vk[BE]*CommandBuffer", "vkResetCommand*",
    "vkWaitForFences", "vkResetFences",    "vkGetFenceStatus",     "vkDeviceWaitIdle",
};

static void *mesa;
static FindFunction findOnMesaDevice;

__attribute__((constructor)) static void openMesa(void) { mesa = dlopen(REAL_DRIVER, RTLD_NOW); }

static int32_t doNothing(void) { return 0; /* VK_SUCCESS */ }

// Returns this driver's own function for a name, or else Mesa's.
static Function substitute(const char *name, Function ofMesa);

static Function findOnDevice(void *device, const char *name) {
  return substitute(name, findOnMesaDevice(device, name));
}

static Function substitute(const char *name, Function ofMesa) {
  if (ofMesa == NULL) return NULL;
  if (fnmatch("vkGetDeviceProcAddr", name, 0) == 0) {
    findOnMesaDevice = (FindFunction)ofMesa;
    return (Function)findOnDevice;
  }
  for (size_t index = 0; index < sizeof SKIPPED / sizeof SKIPPED[0]; index++) {
    if (fnmatch(SKIPPED[index], name, 0) == 0) return (Function)doNothing;
  }
  return ofMesa;
}

// The three functions that Vulkan's loader looks for in a driver.

int32_t vk_icdNegotiateLoaderICDInterfaceVersion(uint32_t *version) {
  int32_t (*negotiate)(uint32_t *) = dlsym(mesa, __func__);
  return negotiate(version);
}

Function vk_icdGetInstanceProcAddr(void *instance, const char *name) {
  FindFunction find = dlsym(mesa, __func__);
  return substitute(name, find(instance, name));
}

Function vk_icdGetPhysicalDeviceProcAddr(void *instance, const char *name) {
  FindFunction find = dlsym(mesa, __func__);
  return find(instance, name);
}
