/** A firmware-like project of any size: each unit is a driver with its own header, and calls the one before it. */
import fs from 'node:fs';
import path from 'node:path';

const BOARD = `#pragma once
#include <stdint.h>
struct Registers { volatile uint32_t control; volatile uint32_t data; };
inline Registers &port(uint32_t index) { return *reinterpret_cast<Registers *>(0x40000000U + index * 0x400U); }
template <class T> T clamp(T value, T low, T high) { return value < low ? low : (value > high ? high : value); }
`;

const header = (n: number): string => `#pragma once
#include "board.h"
class Driver${n} {
public:
    Driver${n}(uint8_t channel) : channel_(channel), level_(0) {}
    int32_t poll();
    void set(int32_t level);
private:
    uint8_t channel_;
    int32_t level_;
};
int32_t step${n}(int32_t input);
`;

const source = (n: number): string => `#include "driver${n}.h"
${n > 0 ? `#include "driver${n - 1}.h"` : ''}
static uint16_t history[16];
int32_t Driver${n}::poll()
{
    int32_t sum = 0;
    for (int i = 0; i < 16; i++) sum += history[i];
    if (port(channel_).control & 1) history[level_ & 15] = port(channel_).data;
    return sum / 16;
}
void Driver${n}::set(int32_t level)
{
    switch (level) {
    case 0: port(channel_).control = 0U; break;
    default: level_ = clamp<int32_t>(level, -100, 100);
    }
}
int32_t step${n}(int32_t input)
{
    static Driver${n} driver(${n % 8});
    driver.set(input);
    return ${n > 0 ? `step${n - 1}(driver.poll())` : 'driver.poll()'};
}
`;

export function generateProject(folder: string, units: number): void {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  const write = (name: string, text: string): void => fs.writeFileSync(path.join(folder, name), text);
  write('escr.yaml', 'version: 1\nextends: all\n');
  write('board.h', BOARD);
  write('main.cpp', `#include "driver${units - 2}.h"\nint main() { return step${units - 2}(0); }\n`);
  for (let n = 0; n < units - 1; n++) {
    write(`driver${n}.h`, header(n));
    write(`driver${n}.cpp`, source(n));
  }
}
