<script setup lang="ts">
import { useTree } from 'espalier/vue'
import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/vue-virtual'
import { computed, useTemplateRef, watch } from 'vue'
import { describeRegion, regions } from '../../shared/regions'

const scroller = useTemplateRef('scroller')
const { rowCount, tabStopIndex, getRows, state, store, getTreeProps } = useTree({ data: regions })
const rowAt = (index: number) => getRows(index, index + 1)[0]!

const virtualizer = useVirtualizer(
  computed(() => {
    const tabStop = tabStopIndex.value
    return {
      count: rowCount.value,
      getScrollElement: () => scroller.value,
      estimateSize: () => 56,
      // Heights are remembered by key, since folding changes the indexes.
      getItemKey: (index: number) => rowAt(index).id,
      // The row that Tab lands on stays mounted, so scrolling never takes focus away.
      rangeExtractor: (range: Range) =>
        [...new Set([...defaultRangeExtractor(range), tabStop])].sort((a, b) => a - b),
      overscan: 5,
    }
  }),
)

const items = computed(() =>
  virtualizer.value
    .getVirtualItems()
    .map(({ index, start }) => ({ index, start, row: rowAt(index) })),
)
const measure = (element: unknown) => virtualizer.value.measureElement(element as Element | null)

watch(
  () => state.focusedKey,
  (key) => key !== null && virtualizer.value.scrollToIndex(store.getRowIndex(key)),
  { flush: 'post' },
)
</script>

<template>
  <div class="panel">
    <div ref="scroller" class="scroller" tabindex="-1">
      <ul
        v-bind="getTreeProps({ 'aria-label': 'Regions' })"
        class="tree measured"
        :style="{ height: `${virtualizer.getTotalSize()}px` }"
      >
        <li
          v-for="{ index, start, row } in items"
          :key="row.id"
          v-bind="row.props"
          :ref="measure"
          :data-index="index"
          :aria-label="row.label"
          :aria-description="describeRegion(row.data)"
          class="row"
          :style="{ '--level': row.level, top: `${start}px` }"
        >
          <span v-bind="row.toggleProps" />
          <div>
            <strong>{{ row.label }}</strong>
            <p class="hint">{{ describeRegion(row.data) }}</p>
          </div>
        </li>
      </ul>
    </div>
  </div>
</template>
