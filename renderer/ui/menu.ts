import type { Component } from 'vue';

export interface MenuItem {
  label: string;
  action(): unknown;
  icon?: Component;
  /** A few words under the label. */
  hint?: string;
  disabled?: boolean;
  danger?: boolean;
  /** Draws a line above the item. */
  separated?: boolean;
}
